package org.wordish.docs.sphinx.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import org.wordish.docs.base.files.UserCache;

/** The inventories that {@code --fetch} downloaded, each in a file named for its address. */
record InventoryCache(Path folder) {
  static InventoryCache ofUser() {
    return new InventoryCache(UserCache.folder().resolve("inventories"));
  }

  /** Where the inventory at an address is, once it has been downloaded. */
  Path file(String address) {
    return folder.resolve(UUID.nameUUIDFromBytes(address.getBytes(UTF_8)) + ".inv");
  }

  /**
   * The folder, with a slash at its end, to which a redirect led when the inventory was downloaded.
   */
  Optional<String> movedTo(String address) throws IOException {
    Path note = noteOfMove(address);
    return Files.exists(note) ? Optional.of(Files.readString(note)) : Optional.empty();
  }

  /** The earlier copy is replaced in one step, and only by an inventory that can be read. */
  void fetch(String address, Download download) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(folder), "download", ".part");
    try {
      String found = download.save(address, draft).toString();
      Inventory.read(draft, "");
      Files.move(draft, file(address), StandardCopyOption.ATOMIC_MOVE);
      if (found.equals(address)) {
        Files.deleteIfExists(noteOfMove(address));
      } else {
        Files.writeString(draft, OtherManual.folderOf(found));
        Files.move(draft, noteOfMove(address), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Path noteOfMove(String address) {
    return Path.of(file(address) + ".moved");
  }
}
