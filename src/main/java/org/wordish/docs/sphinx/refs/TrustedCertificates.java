package org.wordish.docs.sphinx.refs;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.InputException;

/**
 * {@code tls_cacerts}: a file or a folder of certificates that take the place of the system's, for
 * all servers or for some.
 *
 * @param paths by a server's name, with its port if the address has one; by "" for all servers
 */
record TrustedCertificates(Map<String, String> paths, Path folder) {
  private static final String SETTING = "tls_cacerts";

  static TrustedCertificates of(Config config, Path root) {
    Map<String, String> paths = new HashMap<>();
    if (config.value(SETTING) instanceof Map<?, ?> byServer) {
      byServer.forEach((server, path) -> paths.put(String.valueOf(server), String.valueOf(path)));
    } else {
      paths.put("", config.string(SETTING, ""));
    }
    return new TrustedCertificates(paths, config.folderOf(SETTING, root));
  }

  /** Null if the system's certificates hold for this address. */
  @Nullable SSLSocketFactory socketsFor(URI address) throws IOException {
    String server = address.getRawAuthority().replaceFirst(".*@", "");
    String path = paths.getOrDefault(server, paths.getOrDefault("", ""));
    if (path.isEmpty()) {
      return null;
    }
    String problem = SETTING + " names " + path + ": ";
    try {
      return trusting(certificatesIn(folder.resolve(path)));
    } catch (IOException e) {
      throw new IOException(problem + InputException.reason(e), e);
    } catch (GeneralSecurityException e) {
      throw new IOException(problem + "it holds no certificate", e);
    }
  }

  private static List<Certificate> certificatesIn(Path top)
      throws IOException, CertificateException {
    List<Certificate> certificates = new ArrayList<>();
    CertificateFactory reader = CertificateFactory.getInstance("X.509");
    try (Stream<Path> files =
        Files.isDirectory(top) ? Files.list(top).filter(Files::isRegularFile) : Stream.of(top)) {
      for (Path file : files.toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          certificates.addAll(reader.generateCertificates(in));
        } catch (CertificateException other) {
          // A folder of certificates may hold other files too.
        }
      }
    }
    if (certificates.isEmpty()) {
      throw new CertificateException();
    }
    return certificates;
  }

  private static SSLSocketFactory trusting(List<Certificate> certificates)
      throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    for (Certificate certificate : certificates) {
      store.setCertificateEntry(Integer.toString(store.size()), certificate);
    }
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context.getSocketFactory();
  }
}
