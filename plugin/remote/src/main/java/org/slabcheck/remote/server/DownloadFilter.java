package org.slabcheck.remote.server;

import java.io.IOException;
import java.lang.reflect.Proxy;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.bimserver.BimServer;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;

/** Holds downloads to the token that they carry. */
final class DownloadFilter implements Filter {
    private final BimServer server;

    DownloadFilter(BimServer server) {
        this.server = server;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest http = (HttpServletRequest) request;
        String token = http.getParameter("token");
        if ("getBcfImage".equals(http.getParameter("action")) && !mayRead(token, http.getParameter("extendedDataId"))) {
            ((HttpServletResponse) response).sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            chain.doFilter(token == null ? http : withoutSession(http), response);
        }
    }

    /** BIMserver serves a BCF's pictures from a cache, without asking who wants them. */
    private boolean mayRead(@Nullable String token, @Nullable String extendedData) {
        try {
            server.getServiceFactory()
                    .get(token, AccessMethod.JSON)
                    .getServiceInterface()
                    .getExtendedData(Long.valueOf(extendedData));
            return true;
        } catch (ServiceException | NumberFormatException e) {
            return false;
        }
    }

    /** BIMserver prefers the session's token, and the services of all users share one session. */
    private static HttpServletRequest withoutSession(HttpServletRequest request) {
        HttpSession empty = (HttpSession) Proxy.newProxyInstance(
                HttpSession.class.getClassLoader(),
                new Class<?>[] {HttpSession.class},
                (proxy, method, arguments) -> null);
        return new HttpServletRequestWrapper(request) {
            @Override
            public HttpSession getSession() {
                return empty;
            }
        };
    }

    @Override
    public void init(FilterConfig unused) {}

    @Override
    public void destroy() {}
}
