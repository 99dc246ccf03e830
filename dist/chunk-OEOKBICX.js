import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function groupBy(items,keyOf){let groups=new Map;for(let item of items){let key=keyOf(item),group=groups.get(key);group?group.push(item):groups.set(key,[item])}
return groups}function uniqueBy(items,keyOf){return[...groupBy(items,keyOf).values()].map(([first])=>first)}function sum(numbers){let total=0;for(let number of numbers)
total+=number;return total}export{groupBy,uniqueBy,sum};
