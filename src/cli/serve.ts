import * as z from "zod";
import { hasCode, UsageError } from "../support/errors.ts";
import { defineProgram } from "./program.ts";

export const serve = defineProgram({
  name: "serve",
  summary: "Run the GitHub App. With no credentials, register one first.",
  options: z.object({}),
  examples: ["assay serve", "APP_ID=123 PRIVATE_KEY_PATH=app.pem WEBHOOK_SECRET=... assay serve"],
  async start() {
    const { readSettings } = await import("../app/settings.ts");
    const settings = readSettings(process.env);
    const { runServer } = await import("../app/server.ts").catch((error: unknown) => {
      if (!hasCode(error, "ERR_MODULE_NOT_FOUND")) throw error;
      throw new UsageError("The server's packages are not installed", "Run `npm ci --omit=dev` in Assay's folder");
    });
    await runServer(settings);
    return 0;
  },
});
