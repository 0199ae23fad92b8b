package org.slabcheck.remote.server;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.User;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.PublicInterface;
import org.bimserver.webservices.PublicInterfaceFactory;
import org.bimserver.webservices.ServiceMap;
import org.bimserver.webservices.authorization.Authorization;
import org.jspecify.annotations.Nullable;

/** A BIMserver whose every call from outside passes a {@link Guard}. */
final class GuardedServer extends BimServer {
    private final Guard guard = new Guard(this);

    private final PublicInterfaceFactory factory = new PublicInterfaceFactory(this) {
        /** BIMserver's own keeps every caller for ever, in a map that threads share without a lock. */
        @Override
        public ServiceMap get(Authorization authorization, AccessMethod method, @Nullable User user) {
            return new ServiceMap(GuardedServer.this, authorization, method, user);
        }

        @Override
        public synchronized ServiceMap get(AccessMethod method) throws UserException {
            return method == AccessMethod.INTERNAL ? super.get(method) : guarded(super.get(method));
        }

        @Override
        public synchronized ServiceMap get(String token, AccessMethod method) throws UserException {
            return guarded(super.get(token, method));
        }
    };

    GuardedServer(BimServerConfig config) {
        super(config);
    }

    @Override
    public PublicInterfaceFactory getServiceFactory() {
        return factory;
    }

    private ServiceMap guarded(ServiceMap plain) {
        return new ServiceMap(this, plain.getAuthorization(), plain.getAccessMethod(), plain.getUser()) {
            @Override
            public <T extends PublicInterface> T get(Class<T> api) {
                T target = plain.get(api);
                InvocationHandler handler = (proxy, method, arguments) -> guard.call(
                        plain.getAuthorization(),
                        new Call(target, method, arguments == null ? List.of() : Arrays.asList(arguments)));
                return api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, handler));
            }
        };
    }
}
