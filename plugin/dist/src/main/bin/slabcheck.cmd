@echo off
rem Runs SlabCheck from an unpacked archive. Exit code 1 means that a slab fails, so a fault here ends with 3.
setlocal DisableDelayedExpansion
set "SLABCHECK_ROOT=%~dp0"
set "SLABCHECK_JAVA=java"
if defined JAVA_HOME set "SLABCHECK_JAVA=%JAVA_HOME:"=%\bin\java"
set "SLABCHECK_JAR=%SLABCHECK_ROOT%lib\slabcheck.jar"
set "SLABCHECK_FLAGS=-XX:-UsePerfData -XX:MaxRAMPercentage=60 -XX:InitialRAMPercentage=5 -XX:TieredStopAtLevel=1 -Djava.awt.headless=true -Dfile.encoding=UTF-8"

rem This loads the main class and runs nothing, so it fails if Java is missing or too old.
"%SLABCHECK_JAVA%" --dry-run -jar "%SLABCHECK_JAR%" >nul 2>&1
if errorlevel 1 goto nojava

for %%C in (serve upload recheck check-revision install-plugin) do if "%~1"=="%%C" goto server

rem Class-data sharing: the example is checked once, and Java keeps the classes that this loads.
for %%J in ("%SLABCHECK_JAR%") do set "SLABCHECK_CLASSES=%LOCALAPPDATA%\slabcheck\classes-%%~zJ.jsa"
if exist "%SLABCHECK_CLASSES%" goto check
set "SLABCHECK_WORK=%LOCALAPPDATA%\slabcheck\work-%RANDOM%"
mkdir "%SLABCHECK_WORK%" 2>nul
"%SLABCHECK_JAVA%" %SLABCHECK_FLAGS% "-XX:ArchiveClassesAtExit=%SLABCHECK_WORK%\classes" -jar "%SLABCHECK_JAR%" check "%SLABCHECK_ROOT%test-models\office.ifc" --settings "%SLABCHECK_ROOT%test-models\office.yaml" --out "%SLABCHECK_WORK%" >nul 2>&1
if not exist "%SLABCHECK_WORK%\classes" type nul >"%SLABCHECK_WORK%\classes"
move /y "%SLABCHECK_WORK%\classes" "%SLABCHECK_CLASSES%" >nul 2>&1
rmdir /s /q "%SLABCHECK_WORK%" 2>nul

:check
"%SLABCHECK_JAVA%" %SLABCHECK_FLAGS% "-XX:SharedArchiveFile=%SLABCHECK_CLASSES%" -Xshare:auto "-Xlog:cds*=off" -jar "%SLABCHECK_JAR%" %*
exit /b %ERRORLEVEL%

:server
set "SLABCHECK_JAR=%SLABCHECK_ROOT%lib\server\slabcheck-remote.jar"
if not exist "%SLABCHECK_JAR%" goto noserver
"%SLABCHECK_JAVA%" %SLABCHECK_FLAGS% -jar "%SLABCHECK_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo slabcheck: Java 17 or later was not found. Install it, or set JAVA_HOME to it. 1>&2
exit /b 3

:noserver
echo slabcheck: The commands that work with BIMserver are in the archive whose name ends in -full.zip. 1>&2
exit /b 3
