package dev.appfeed.internal.regex;

import java.util.List;

/** A compiled pattern. {@code trackedGroups} is 0 if captures cannot affect the verdict. */
record Program(List<Instruction> instructions, int entry, int registerCount, int trackedGroups, long minLength) {}
