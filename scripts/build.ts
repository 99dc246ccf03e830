// Usage: npm run build [-- FOLDER]
import path from "node:path";
import { bundle } from "./bundle.ts";

await bundle(path.resolve(process.argv[2] ?? "dist"));
