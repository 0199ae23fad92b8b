package org.slabcheck.remote;

/**
 * A revision of a project.
 *
 * @param roid BIMserver's number for it, unique on the server
 * @param number counts from 1 within the project
 */
public record Revision(Project project, long roid, int number, String comment) {}
