package org.wordish.docs.packaging;

import java.time.Instant;

/** What pom.xml says of the project. All files in the packages bear the one time. */
record Release(String version, String description, Instant time) {}
