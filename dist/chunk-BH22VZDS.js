import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{renderSummary}from"./chunk-HKJJYFB7.js";var MAX_PAGE_BYTES=1e6;function renderMarkdown(report){return`${renderSummary([{report}],{maxBytes:MAX_PAGE_BYTES})}
`}export{MAX_PAGE_BYTES,renderMarkdown};
