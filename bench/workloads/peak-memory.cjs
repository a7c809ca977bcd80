// Prints the most memory that the process has held, in kilobytes, as it ends.
process.on("exit", () => require("node:fs").writeSync(1, String(process.resourceUsage().maxRSS)));
