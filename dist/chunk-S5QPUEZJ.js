import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var UsageError=class extends Error{constructor(cause,cure){super(`${cause}. ${cure}.`);this.name="UsageError"}};function describeError(error){return(error instanceof
Error?error.message:String(error)).trim().split(`
`,1)[0]??""}function hasCode(error,...codes){return error instanceof Error&&"code"in error&&codes.includes(String(error.code))}export{UsageError,describeError,hasCode};
