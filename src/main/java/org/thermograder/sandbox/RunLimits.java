package org.thermograder.sandbox;

/** What one run may use. Each {@code …Message} tells a student who has reached that limit. */
public record RunLimits(int cpuSeconds, int memoryMegabytes) {
    public static final RunLimits USUAL = new RunLimits(5, 1024);

    /** The interpreter's two threads, and the process that the sandbox starts with. */
    static final int PROCESSES = 3;

    static final int OPEN_FILES = 64;
    static final int FILE_MEGABYTES = 8;
    static final int OUTPUT_MEGABYTES = 4;

    /** How much of what a case prints is kept. A forgotten semicolon in a loop goes past this, and costs no marks. */
    static final int SHOWN_BYTES = 8_000;

    int wallSeconds() {
        return 2 * cpuSeconds;
    }

    String cpuMessage() {
        return "Your program reached the CPU time limit of " + cpuSeconds + " s. Look for a loop that never ends.";
    }

    String wallMessage() {
        return "Your program reached the wall-clock time limit of " + wallSeconds()
                + " s. Take out any pause or wait for input.";
    }

    public String memoryMessage() {
        return "Your program reached the memory limit of " + memoryMegabytes
                + " MB. Look for an array that is far too large.";
    }

    static String outputMessage() {
        return "Your program reached the output limit of " + OUTPUT_MEGABYTES + " MB.";
    }

    public static String fileMessage() {
        return "Your program reached the limit on files: " + FILE_MEGABYTES + " MB, and " + OPEN_FILES
                + " open at once.";
    }

    public static String processMessage() {
        return "Your program reached the limit on processes: it cannot start another program.";
    }
}
