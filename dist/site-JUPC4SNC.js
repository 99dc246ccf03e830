import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Frontier,Tabs,VIEWPORTS,withBrowser}from"./chunk-FAQNOS27.js";import{VISITOR,castOf,conceal,pictureOf,visit,whyNoPage,withPage}from"./chunk-D5TMYBU7.js";
import{OFF_ORIGIN,OutOfTime,PageElement,pageAddress,shortAddress,signIn,tokensIn,within}from"./chunk-BOQFRKOB.js";import{hiddenIn,hiding}from"./chunk-VU4JKALM.js";
import{baselineFolder,makeFolder,outputFolder}from"./chunk-JWB6YSRW.js";import{applyUrlPolicy,matchUrls}from"./chunk-JRLDBPE7.js";import{withTarget}from"./chunk-EMWC4ZAA.js";
import"./chunk-CB3FYPCG.js";import"./chunk-XBT5XVLK.js";import"./chunk-66ZGD3L6.js";import{findChromium}from"./chunk-U6O6BSRF.js";import"./chunk-YEI7WCXT.js";
import"./chunk-FOEGBB62.js";import"./chunk-V7JW5GO3.js";import"./chunk-GHS5HXJF.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-G2VMG7RT.js";import"./chunk-6DSNWU76.js";import"./chunk-JBKRV3NG.js";
import"./chunk-MTIAWP34.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import{fingerprint}from"./chunk-3U7AYERB.js";
import{int}from"./chunk-2RBON33D.js";import{digest,plural,quote}from"./chunk-D5ADY23Y.js";import{__commonJS,__require,__toESM}from"./chunk-UALAOYTQ.js";var require_chunkstream=__commonJS({"node_modules/pngjs/lib/chunkstream.js"(exports,module){"use strict";var util=__require("util"),Stream=__require("stream"),ChunkStream=module.
exports=function(){Stream.call(this),this._buffers=[],this._buffered=0,this._reads=[],this._paused=!1,this._encoding="utf8",this.writable=!0};util.inherits(ChunkStream,
Stream);ChunkStream.prototype.read=function(length,callback){this._reads.push({length:Math.abs(length),allowLess:length<0,func:callback}),process.nextTick(function(){
this._process(),this._paused&&this._reads&&this._reads.length>0&&(this._paused=!1,this.emit("drain"))}.bind(this))};ChunkStream.prototype.write=function(data,encoding){
if(!this.writable)return this.emit("error",new Error("Stream not writable")),!1;let dataBuffer;return Buffer.isBuffer(data)?dataBuffer=data:dataBuffer=Buffer.from(
data,encoding||this._encoding),this._buffers.push(dataBuffer),this._buffered+=dataBuffer.length,this._process(),this._reads&&this._reads.length===0&&(this._paused=
!0),this.writable&&!this._paused};ChunkStream.prototype.end=function(data,encoding){data&&this.write(data,encoding),this.writable=!1,this._buffers&&(this._buffers.
length===0?this._end():(this._buffers.push(null),this._process()))};ChunkStream.prototype.destroySoon=ChunkStream.prototype.end;ChunkStream.prototype._end=function(){
this._reads.length>0&&this.emit("error",new Error("Unexpected end of input")),this.destroy()};ChunkStream.prototype.destroy=function(){this._buffers&&(this.writable=
!1,this._reads=null,this._buffers=null,this.emit("close"))};ChunkStream.prototype._processReadAllowingLess=function(read){this._reads.shift();let smallerBuf=this.
_buffers[0];smallerBuf.length>read.length?(this._buffered-=read.length,this._buffers[0]=smallerBuf.slice(read.length),read.func.call(this,smallerBuf.slice(0,read.
length))):(this._buffered-=smallerBuf.length,this._buffers.shift(),read.func.call(this,smallerBuf))};ChunkStream.prototype._processRead=function(read){this._reads.
shift();let pos=0,count=0,data=Buffer.alloc(read.length);for(;pos<read.length;){let buf=this._buffers[count++],len=Math.min(buf.length,read.length-pos);buf.copy(
data,pos,0,len),pos+=len,len!==buf.length&&(this._buffers[--count]=buf.slice(len))}count>0&&this._buffers.splice(0,count),this._buffered-=read.length,read.func.
call(this,data)};ChunkStream.prototype._process=function(){try{for(;this._buffered>0&&this._reads&&this._reads.length>0;){let read=this._reads[0];if(read.allowLess)
this._processReadAllowingLess(read);else if(this._buffered>=read.length)this._processRead(read);else break}this._buffers&&!this.writable&&this._end()}catch(ex){
this.emit("error",ex)}}}});var require_interlace=__commonJS({"node_modules/pngjs/lib/interlace.js"(exports){"use strict";var imagePasses=[{x:[0],y:[0]},{x:[4],y:[0]},{x:[0,4],y:[4]},{x:[2,
6],y:[0,4]},{x:[0,2,4,6],y:[2,6]},{x:[1,3,5,7],y:[0,2,4,6]},{x:[0,1,2,3,4,5,6,7],y:[1,3,5,7]}];exports.getImagePasses=function(width,height){let images=[],xLeftOver=width%
8,yLeftOver=height%8,xRepeats=(width-xLeftOver)/8,yRepeats=(height-yLeftOver)/8;for(let i=0;i<imagePasses.length;i++){let pass=imagePasses[i],passWidth=xRepeats*
pass.x.length,passHeight=yRepeats*pass.y.length;for(let j=0;j<pass.x.length&&pass.x[j]<xLeftOver;j++)passWidth++;for(let j=0;j<pass.y.length&&pass.y[j]<yLeftOver;j++)
passHeight++;passWidth>0&&passHeight>0&&images.push({width:passWidth,height:passHeight,index:i})}return images};exports.getInterlaceIterator=function(width){return function(x,y,pass){
let outerXLeftOver=x%imagePasses[pass].x.length,outerX=(x-outerXLeftOver)/imagePasses[pass].x.length*8+imagePasses[pass].x[outerXLeftOver],outerYLeftOver=y%imagePasses[pass].
y.length,outerY=(y-outerYLeftOver)/imagePasses[pass].y.length*8+imagePasses[pass].y[outerYLeftOver];return outerX*4+outerY*width*4}}}});var require_paeth_predictor=__commonJS({"node_modules/pngjs/lib/paeth-predictor.js"(exports,module){"use strict";module.exports=function(left,above,upLeft){let paeth=left+
above-upLeft,pLeft=Math.abs(paeth-left),pAbove=Math.abs(paeth-above),pUpLeft=Math.abs(paeth-upLeft);return pLeft<=pAbove&&pLeft<=pUpLeft?left:pAbove<=pUpLeft?above:
upLeft}}});var require_filter_parse=__commonJS({"node_modules/pngjs/lib/filter-parse.js"(exports,module){"use strict";var interlaceUtils=require_interlace(),paethPredictor=require_paeth_predictor();
function getByteWidth(width,bpp,depth){let byteWidth=width*bpp;return depth!==8&&(byteWidth=Math.ceil(byteWidth/(8/depth))),byteWidth}var Filter=module.exports=
function(bitmapInfo,dependencies){let width=bitmapInfo.width,height=bitmapInfo.height,interlace=bitmapInfo.interlace,bpp=bitmapInfo.bpp,depth=bitmapInfo.depth;if(this.
read=dependencies.read,this.write=dependencies.write,this.complete=dependencies.complete,this._imageIndex=0,this._images=[],interlace){let passes=interlaceUtils.
getImagePasses(width,height);for(let i=0;i<passes.length;i++)this._images.push({byteWidth:getByteWidth(passes[i].width,bpp,depth),height:passes[i].height,lineIndex:0})}else
this._images.push({byteWidth:getByteWidth(width,bpp,depth),height,lineIndex:0});depth===8?this._xComparison=bpp:depth===16?this._xComparison=bpp*2:this._xComparison=
1};Filter.prototype.start=function(){this.read(this._images[this._imageIndex].byteWidth+1,this._reverseFilterLine.bind(this))};Filter.prototype._unFilterType1=function(rawData,unfilteredLine,byteWidth){
let xComparison=this._xComparison,xBiggerThan=xComparison-1;for(let x=0;x<byteWidth;x++){let rawByte=rawData[1+x],f1Left=x>xBiggerThan?unfilteredLine[x-xComparison]:
0;unfilteredLine[x]=rawByte+f1Left}};Filter.prototype._unFilterType2=function(rawData,unfilteredLine,byteWidth){let lastLine=this._lastLine;for(let x=0;x<byteWidth;x++){
let rawByte=rawData[1+x],f2Up=lastLine?lastLine[x]:0;unfilteredLine[x]=rawByte+f2Up}};Filter.prototype._unFilterType3=function(rawData,unfilteredLine,byteWidth){
let xComparison=this._xComparison,xBiggerThan=xComparison-1,lastLine=this._lastLine;for(let x=0;x<byteWidth;x++){let rawByte=rawData[1+x],f3Up=lastLine?lastLine[x]:
0,f3Left=x>xBiggerThan?unfilteredLine[x-xComparison]:0,f3Add=Math.floor((f3Left+f3Up)/2);unfilteredLine[x]=rawByte+f3Add}};Filter.prototype._unFilterType4=function(rawData,unfilteredLine,byteWidth){
let xComparison=this._xComparison,xBiggerThan=xComparison-1,lastLine=this._lastLine;for(let x=0;x<byteWidth;x++){let rawByte=rawData[1+x],f4Up=lastLine?lastLine[x]:
0,f4Left=x>xBiggerThan?unfilteredLine[x-xComparison]:0,f4UpLeft=x>xBiggerThan&&lastLine?lastLine[x-xComparison]:0,f4Add=paethPredictor(f4Left,f4Up,f4UpLeft);unfilteredLine[x]=
rawByte+f4Add}};Filter.prototype._reverseFilterLine=function(rawData){let filter=rawData[0],unfilteredLine,currentImage=this._images[this._imageIndex],byteWidth=currentImage.
byteWidth;if(filter===0)unfilteredLine=rawData.slice(1,byteWidth+1);else switch(unfilteredLine=Buffer.alloc(byteWidth),filter){case 1:this._unFilterType1(rawData,
unfilteredLine,byteWidth);break;case 2:this._unFilterType2(rawData,unfilteredLine,byteWidth);break;case 3:this._unFilterType3(rawData,unfilteredLine,byteWidth);
break;case 4:this._unFilterType4(rawData,unfilteredLine,byteWidth);break;default:throw new Error("Unrecognised filter type - "+filter)}this.write(unfilteredLine),
currentImage.lineIndex++,currentImage.lineIndex>=currentImage.height?(this._lastLine=null,this._imageIndex++,currentImage=this._images[this._imageIndex]):this._lastLine=
unfilteredLine,currentImage?this.read(currentImage.byteWidth+1,this._reverseFilterLine.bind(this)):(this._lastLine=null,this.complete())}}});var require_filter_parse_async=__commonJS({"node_modules/pngjs/lib/filter-parse-async.js"(exports,module){"use strict";var util=__require("util"),ChunkStream=require_chunkstream(),
Filter=require_filter_parse(),FilterAsync=module.exports=function(bitmapInfo){ChunkStream.call(this);let buffers=[],that=this;this._filter=new Filter(bitmapInfo,
{read:this.read.bind(this),write:function(buffer){buffers.push(buffer)},complete:function(){that.emit("complete",Buffer.concat(buffers))}}),this._filter.start()};
util.inherits(FilterAsync,ChunkStream)}});var require_constants=__commonJS({"node_modules/pngjs/lib/constants.js"(exports,module){"use strict";module.exports={PNG_SIGNATURE:[137,80,78,71,13,10,26,10],TYPE_IHDR:1229472850,
TYPE_IEND:1229278788,TYPE_IDAT:1229209940,TYPE_PLTE:1347179589,TYPE_tRNS:1951551059,TYPE_gAMA:1732332865,COLORTYPE_GRAYSCALE:0,COLORTYPE_PALETTE:1,COLORTYPE_COLOR:2,
COLORTYPE_ALPHA:4,COLORTYPE_PALETTE_COLOR:3,COLORTYPE_COLOR_ALPHA:6,COLORTYPE_TO_BPP_MAP:{0:1,2:3,3:1,4:2,6:4},GAMMA_DIVISION:1e5}}});var require_crc=__commonJS({"node_modules/pngjs/lib/crc.js"(exports,module){"use strict";var crcTable=[];(function(){for(let i=0;i<256;i++){let currentCrc=i;for(let j=0;j<
8;j++)currentCrc&1?currentCrc=3988292384^currentCrc>>>1:currentCrc=currentCrc>>>1;crcTable[i]=currentCrc}})();var CrcCalculator=module.exports=function(){this._crc=
-1};CrcCalculator.prototype.write=function(data){for(let i=0;i<data.length;i++)this._crc=crcTable[(this._crc^data[i])&255]^this._crc>>>8;return!0};CrcCalculator.
prototype.crc32=function(){return this._crc^-1};CrcCalculator.crc32=function(buf){let crc=-1;for(let i=0;i<buf.length;i++)crc=crcTable[(crc^buf[i])&255]^crc>>>8;
return crc^-1}}});var require_parser=__commonJS({"node_modules/pngjs/lib/parser.js"(exports,module){"use strict";var constants=require_constants(),CrcCalculator=require_crc(),Parser=module.
exports=function(options,dependencies){this._options=options,options.checkCRC=options.checkCRC!==!1,this._hasIHDR=!1,this._hasIEND=!1,this._emittedHeadersFinished=
!1,this._palette=[],this._colorType=0,this._chunks={},this._chunks[constants.TYPE_IHDR]=this._handleIHDR.bind(this),this._chunks[constants.TYPE_IEND]=this._handleIEND.
bind(this),this._chunks[constants.TYPE_IDAT]=this._handleIDAT.bind(this),this._chunks[constants.TYPE_PLTE]=this._handlePLTE.bind(this),this._chunks[constants.TYPE_tRNS]=
this._handleTRNS.bind(this),this._chunks[constants.TYPE_gAMA]=this._handleGAMA.bind(this),this.read=dependencies.read,this.error=dependencies.error,this.metadata=
dependencies.metadata,this.gamma=dependencies.gamma,this.transColor=dependencies.transColor,this.palette=dependencies.palette,this.parsed=dependencies.parsed,this.
inflateData=dependencies.inflateData,this.finished=dependencies.finished,this.simpleTransparency=dependencies.simpleTransparency,this.headersFinished=dependencies.
headersFinished||function(){}};Parser.prototype.start=function(){this.read(constants.PNG_SIGNATURE.length,this._parseSignature.bind(this))};Parser.prototype._parseSignature=
function(data){let signature=constants.PNG_SIGNATURE;for(let i=0;i<signature.length;i++)if(data[i]!==signature[i]){this.error(new Error("Invalid file signature"));
return}this.read(8,this._parseChunkBegin.bind(this))};Parser.prototype._parseChunkBegin=function(data){let length=data.readUInt32BE(0),type=data.readUInt32BE(4),
name="";for(let i=4;i<8;i++)name+=String.fromCharCode(data[i]);let ancillary=!!(data[4]&32);if(!this._hasIHDR&&type!==constants.TYPE_IHDR){this.error(new Error(
"Expected IHDR on beggining"));return}if(this._crc=new CrcCalculator,this._crc.write(Buffer.from(name)),this._chunks[type])return this._chunks[type](length);if(!ancillary){
this.error(new Error("Unsupported critical chunk type "+name));return}this.read(length+4,this._skipChunk.bind(this))};Parser.prototype._skipChunk=function(){this.
read(8,this._parseChunkBegin.bind(this))};Parser.prototype._handleChunkEnd=function(){this.read(4,this._parseChunkEnd.bind(this))};Parser.prototype._parseChunkEnd=
function(data){let fileCrc=data.readInt32BE(0),calcCrc=this._crc.crc32();if(this._options.checkCRC&&calcCrc!==fileCrc){this.error(new Error("Crc error - "+fileCrc+
" - "+calcCrc));return}this._hasIEND||this.read(8,this._parseChunkBegin.bind(this))};Parser.prototype._handleIHDR=function(length){this.read(length,this._parseIHDR.
bind(this))};Parser.prototype._parseIHDR=function(data){this._crc.write(data);let width=data.readUInt32BE(0),height=data.readUInt32BE(4),depth=data[8],colorType=data[9],
compr=data[10],filter=data[11],interlace=data[12];if(depth!==8&&depth!==4&&depth!==2&&depth!==1&&depth!==16){this.error(new Error("Unsupported bit depth "+depth));
return}if(!(colorType in constants.COLORTYPE_TO_BPP_MAP)){this.error(new Error("Unsupported color type"));return}if(compr!==0){this.error(new Error("Unsupported\
 compression method"));return}if(filter!==0){this.error(new Error("Unsupported filter method"));return}if(interlace!==0&&interlace!==1){this.error(new Error("Un\
supported interlace method"));return}this._colorType=colorType;let bpp=constants.COLORTYPE_TO_BPP_MAP[this._colorType];this._hasIHDR=!0,this.metadata({width,height,
depth,interlace:!!interlace,palette:!!(colorType&constants.COLORTYPE_PALETTE),color:!!(colorType&constants.COLORTYPE_COLOR),alpha:!!(colorType&constants.COLORTYPE_ALPHA),
bpp,colorType}),this._handleChunkEnd()};Parser.prototype._handlePLTE=function(length){this.read(length,this._parsePLTE.bind(this))};Parser.prototype._parsePLTE=
function(data){this._crc.write(data);let entries=Math.floor(data.length/3);for(let i=0;i<entries;i++)this._palette.push([data[i*3],data[i*3+1],data[i*3+2],255]);
this.palette(this._palette),this._handleChunkEnd()};Parser.prototype._handleTRNS=function(length){this.simpleTransparency(),this.read(length,this._parseTRNS.bind(
this))};Parser.prototype._parseTRNS=function(data){if(this._crc.write(data),this._colorType===constants.COLORTYPE_PALETTE_COLOR){if(this._palette.length===0){this.
error(new Error("Transparency chunk must be after palette"));return}if(data.length>this._palette.length){this.error(new Error("More transparent colors than pale\
tte size"));return}for(let i=0;i<data.length;i++)this._palette[i][3]=data[i];this.palette(this._palette)}this._colorType===constants.COLORTYPE_GRAYSCALE&&this.transColor(
[data.readUInt16BE(0)]),this._colorType===constants.COLORTYPE_COLOR&&this.transColor([data.readUInt16BE(0),data.readUInt16BE(2),data.readUInt16BE(4)]),this._handleChunkEnd()};
Parser.prototype._handleGAMA=function(length){this.read(length,this._parseGAMA.bind(this))};Parser.prototype._parseGAMA=function(data){this._crc.write(data),this.
gamma(data.readUInt32BE(0)/constants.GAMMA_DIVISION),this._handleChunkEnd()};Parser.prototype._handleIDAT=function(length){this._emittedHeadersFinished||(this._emittedHeadersFinished=
!0,this.headersFinished()),this.read(-length,this._parseIDAT.bind(this,length))};Parser.prototype._parseIDAT=function(length,data){if(this._crc.write(data),this.
_colorType===constants.COLORTYPE_PALETTE_COLOR&&this._palette.length===0)throw new Error("Expected palette not found");this.inflateData(data);let leftOverLength=length-
data.length;leftOverLength>0?this._handleIDAT(leftOverLength):this._handleChunkEnd()};Parser.prototype._handleIEND=function(length){this.read(length,this._parseIEND.
bind(this))};Parser.prototype._parseIEND=function(data){this._crc.write(data),this._hasIEND=!0,this._handleChunkEnd(),this.finished&&this.finished()}}});var require_bitmapper=__commonJS({"node_modules/pngjs/lib/bitmapper.js"(exports){"use strict";var interlaceUtils=require_interlace(),pixelBppMapper=[function(){},
function(pxData,data,pxPos,rawPos){if(rawPos===data.length)throw new Error("Ran out of data");let pixel=data[rawPos];pxData[pxPos]=pixel,pxData[pxPos+1]=pixel,pxData[pxPos+
2]=pixel,pxData[pxPos+3]=255},function(pxData,data,pxPos,rawPos){if(rawPos+1>=data.length)throw new Error("Ran out of data");let pixel=data[rawPos];pxData[pxPos]=
pixel,pxData[pxPos+1]=pixel,pxData[pxPos+2]=pixel,pxData[pxPos+3]=data[rawPos+1]},function(pxData,data,pxPos,rawPos){if(rawPos+2>=data.length)throw new Error("R\
an out of data");pxData[pxPos]=data[rawPos],pxData[pxPos+1]=data[rawPos+1],pxData[pxPos+2]=data[rawPos+2],pxData[pxPos+3]=255},function(pxData,data,pxPos,rawPos){
if(rawPos+3>=data.length)throw new Error("Ran out of data");pxData[pxPos]=data[rawPos],pxData[pxPos+1]=data[rawPos+1],pxData[pxPos+2]=data[rawPos+2],pxData[pxPos+
3]=data[rawPos+3]}],pixelBppCustomMapper=[function(){},function(pxData,pixelData,pxPos,maxBit){let pixel=pixelData[0];pxData[pxPos]=pixel,pxData[pxPos+1]=pixel,
pxData[pxPos+2]=pixel,pxData[pxPos+3]=maxBit},function(pxData,pixelData,pxPos){let pixel=pixelData[0];pxData[pxPos]=pixel,pxData[pxPos+1]=pixel,pxData[pxPos+2]=
pixel,pxData[pxPos+3]=pixelData[1]},function(pxData,pixelData,pxPos,maxBit){pxData[pxPos]=pixelData[0],pxData[pxPos+1]=pixelData[1],pxData[pxPos+2]=pixelData[2],
pxData[pxPos+3]=maxBit},function(pxData,pixelData,pxPos){pxData[pxPos]=pixelData[0],pxData[pxPos+1]=pixelData[1],pxData[pxPos+2]=pixelData[2],pxData[pxPos+3]=pixelData[3]}];
function bitRetriever(data,depth){let leftOver=[],i=0;function split(){if(i===data.length)throw new Error("Ran out of data");let byte=data[i];i++;let byte8,byte7,
byte6,byte5,byte4,byte3,byte2,byte1;switch(depth){default:throw new Error("unrecognised depth");case 16:byte2=data[i],i++,leftOver.push((byte<<8)+byte2);break;case 4:
byte2=byte&15,byte1=byte>>4,leftOver.push(byte1,byte2);break;case 2:byte4=byte&3,byte3=byte>>2&3,byte2=byte>>4&3,byte1=byte>>6&3,leftOver.push(byte1,byte2,byte3,
byte4);break;case 1:byte8=byte&1,byte7=byte>>1&1,byte6=byte>>2&1,byte5=byte>>3&1,byte4=byte>>4&1,byte3=byte>>5&1,byte2=byte>>6&1,byte1=byte>>7&1,leftOver.push(byte1,
byte2,byte3,byte4,byte5,byte6,byte7,byte8);break}}return{get:function(count){for(;leftOver.length<count;)split();let returner=leftOver.slice(0,count);return leftOver=
leftOver.slice(count),returner},resetAfterLine:function(){leftOver.length=0},end:function(){if(i!==data.length)throw new Error("extra data found")}}}function mapImage8Bit(image,pxData,getPxPos,bpp,data,rawPos){
let imageWidth=image.width,imageHeight=image.height,imagePass=image.index;for(let y=0;y<imageHeight;y++)for(let x=0;x<imageWidth;x++){let pxPos=getPxPos(x,y,imagePass);
pixelBppMapper[bpp](pxData,data,pxPos,rawPos),rawPos+=bpp}return rawPos}function mapImageCustomBit(image,pxData,getPxPos,bpp,bits,maxBit){let imageWidth=image.width,
imageHeight=image.height,imagePass=image.index;for(let y=0;y<imageHeight;y++){for(let x=0;x<imageWidth;x++){let pixelData=bits.get(bpp),pxPos=getPxPos(x,y,imagePass);
pixelBppCustomMapper[bpp](pxData,pixelData,pxPos,maxBit)}bits.resetAfterLine()}}exports.dataToBitMap=function(data,bitmapInfo){let width=bitmapInfo.width,height=bitmapInfo.
height,depth=bitmapInfo.depth,bpp=bitmapInfo.bpp,interlace=bitmapInfo.interlace,bits;depth!==8&&(bits=bitRetriever(data,depth));let pxData;depth<=8?pxData=Buffer.
alloc(width*height*4):pxData=new Uint16Array(width*height*4);let maxBit=Math.pow(2,depth)-1,rawPos=0,images,getPxPos;if(interlace)images=interlaceUtils.getImagePasses(
width,height),getPxPos=interlaceUtils.getInterlaceIterator(width,height);else{let nonInterlacedPxPos=0;getPxPos=function(){let returner=nonInterlacedPxPos;return nonInterlacedPxPos+=
4,returner},images=[{width,height}]}for(let imageIndex=0;imageIndex<images.length;imageIndex++)depth===8?rawPos=mapImage8Bit(images[imageIndex],pxData,getPxPos,
bpp,data,rawPos):mapImageCustomBit(images[imageIndex],pxData,getPxPos,bpp,bits,maxBit);if(depth===8){if(rawPos!==data.length)throw new Error("extra data found")}else
bits.end();return pxData}}});var require_format_normaliser=__commonJS({"node_modules/pngjs/lib/format-normaliser.js"(exports,module){"use strict";function dePalette(indata,outdata,width,height,palette){
let pxPos=0;for(let y=0;y<height;y++)for(let x=0;x<width;x++){let color=palette[indata[pxPos]];if(!color)throw new Error("index "+indata[pxPos]+" not in palette");
for(let i=0;i<4;i++)outdata[pxPos+i]=color[i];pxPos+=4}}function replaceTransparentColor(indata,outdata,width,height,transColor){let pxPos=0;for(let y=0;y<height;y++)
for(let x=0;x<width;x++){let makeTrans=!1;if(transColor.length===1?transColor[0]===indata[pxPos]&&(makeTrans=!0):transColor[0]===indata[pxPos]&&transColor[1]===
indata[pxPos+1]&&transColor[2]===indata[pxPos+2]&&(makeTrans=!0),makeTrans)for(let i=0;i<4;i++)outdata[pxPos+i]=0;pxPos+=4}}function scaleDepth(indata,outdata,width,height,depth){
let maxOutSample=255,maxInSample=Math.pow(2,depth)-1,pxPos=0;for(let y=0;y<height;y++)for(let x=0;x<width;x++){for(let i=0;i<4;i++)outdata[pxPos+i]=Math.floor(indata[pxPos+
i]*maxOutSample/maxInSample+.5);pxPos+=4}}module.exports=function(indata,imageData,skipRescale=!1){let depth=imageData.depth,width=imageData.width,height=imageData.
height,colorType=imageData.colorType,transColor=imageData.transColor,palette=imageData.palette,outdata=indata;return colorType===3?dePalette(indata,outdata,width,
height,palette):(transColor&&replaceTransparentColor(indata,outdata,width,height,transColor),depth!==8&&!skipRescale&&(depth===16&&(outdata=Buffer.alloc(width*height*
4)),scaleDepth(indata,outdata,width,height,depth))),outdata}}});var require_parser_async=__commonJS({"node_modules/pngjs/lib/parser-async.js"(exports,module){"use strict";var util=__require("util"),zlib=__require("zlib"),ChunkStream=require_chunkstream(),
FilterAsync=require_filter_parse_async(),Parser=require_parser(),bitmapper=require_bitmapper(),formatNormaliser=require_format_normaliser(),ParserAsync=module.exports=
function(options){ChunkStream.call(this),this._parser=new Parser(options,{read:this.read.bind(this),error:this._handleError.bind(this),metadata:this._handleMetaData.
bind(this),gamma:this.emit.bind(this,"gamma"),palette:this._handlePalette.bind(this),transColor:this._handleTransColor.bind(this),finished:this._finished.bind(this),
inflateData:this._inflateData.bind(this),simpleTransparency:this._simpleTransparency.bind(this),headersFinished:this._headersFinished.bind(this)}),this._options=
options,this.writable=!0,this._parser.start()};util.inherits(ParserAsync,ChunkStream);ParserAsync.prototype._handleError=function(err){this.emit("error",err),this.
writable=!1,this.destroy(),this._inflate&&this._inflate.destroy&&this._inflate.destroy(),this._filter&&(this._filter.destroy(),this._filter.on("error",function(){})),
this.errord=!0};ParserAsync.prototype._inflateData=function(data){if(!this._inflate)if(this._bitmapInfo.interlace)this._inflate=zlib.createInflate(),this._inflate.
on("error",this.emit.bind(this,"error")),this._filter.on("complete",this._complete.bind(this)),this._inflate.pipe(this._filter);else{let imageSize=((this._bitmapInfo.
width*this._bitmapInfo.bpp*this._bitmapInfo.depth+7>>3)+1)*this._bitmapInfo.height,chunkSize=Math.max(imageSize,zlib.Z_MIN_CHUNK);this._inflate=zlib.createInflate(
{chunkSize});let leftToInflate=imageSize,emitError=this.emit.bind(this,"error");this._inflate.on("error",function(err){leftToInflate&&emitError(err)}),this._filter.
on("complete",this._complete.bind(this));let filterWrite=this._filter.write.bind(this._filter);this._inflate.on("data",function(chunk){leftToInflate&&(chunk.length>
leftToInflate&&(chunk=chunk.slice(0,leftToInflate)),leftToInflate-=chunk.length,filterWrite(chunk))}),this._inflate.on("end",this._filter.end.bind(this._filter))}
this._inflate.write(data)};ParserAsync.prototype._handleMetaData=function(metaData){this._metaData=metaData,this._bitmapInfo=Object.create(metaData),this._filter=
new FilterAsync(this._bitmapInfo)};ParserAsync.prototype._handleTransColor=function(transColor){this._bitmapInfo.transColor=transColor};ParserAsync.prototype._handlePalette=
function(palette){this._bitmapInfo.palette=palette};ParserAsync.prototype._simpleTransparency=function(){this._metaData.alpha=!0};ParserAsync.prototype._headersFinished=
function(){this.emit("metadata",this._metaData)};ParserAsync.prototype._finished=function(){this.errord||(this._inflate?this._inflate.end():this.emit("error","N\
o Inflate block"))};ParserAsync.prototype._complete=function(filteredData){if(this.errord)return;let normalisedBitmapData;try{let bitmapData=bitmapper.dataToBitMap(
filteredData,this._bitmapInfo);normalisedBitmapData=formatNormaliser(bitmapData,this._bitmapInfo,this._options.skipRescale),bitmapData=null}catch(ex){this._handleError(
ex);return}this.emit("parsed",normalisedBitmapData)}}});var require_bitpacker=__commonJS({"node_modules/pngjs/lib/bitpacker.js"(exports,module){"use strict";var constants=require_constants();module.exports=function(dataIn,width,height,options){
let outHasAlpha=[constants.COLORTYPE_COLOR_ALPHA,constants.COLORTYPE_ALPHA].indexOf(options.colorType)!==-1;if(options.colorType===options.inputColorType){let bigEndian=(function(){
let buffer=new ArrayBuffer(2);return new DataView(buffer).setInt16(0,256,!0),new Int16Array(buffer)[0]!==256})();if(options.bitDepth===8||options.bitDepth===16&&
bigEndian)return dataIn}let data=options.bitDepth!==16?dataIn:new Uint16Array(dataIn.buffer),maxValue=255,inBpp=constants.COLORTYPE_TO_BPP_MAP[options.inputColorType];
inBpp===4&&!options.inputHasAlpha&&(inBpp=3);let outBpp=constants.COLORTYPE_TO_BPP_MAP[options.colorType];options.bitDepth===16&&(maxValue=65535,outBpp*=2);let outData=Buffer.
alloc(width*height*outBpp),inIndex=0,outIndex=0,bgColor=options.bgColor||{};bgColor.red===void 0&&(bgColor.red=maxValue),bgColor.green===void 0&&(bgColor.green=
maxValue),bgColor.blue===void 0&&(bgColor.blue=maxValue);function getRGBA(){let red,green,blue,alpha=maxValue;switch(options.inputColorType){case constants.COLORTYPE_COLOR_ALPHA:
alpha=data[inIndex+3],red=data[inIndex],green=data[inIndex+1],blue=data[inIndex+2];break;case constants.COLORTYPE_COLOR:red=data[inIndex],green=data[inIndex+1],
blue=data[inIndex+2];break;case constants.COLORTYPE_ALPHA:alpha=data[inIndex+1],red=data[inIndex],green=red,blue=red;break;case constants.COLORTYPE_GRAYSCALE:red=
data[inIndex],green=red,blue=red;break;default:throw new Error("input color type:"+options.inputColorType+" is not supported at present")}return options.inputHasAlpha&&
(outHasAlpha||(alpha/=maxValue,red=Math.min(Math.max(Math.round((1-alpha)*bgColor.red+alpha*red),0),maxValue),green=Math.min(Math.max(Math.round((1-alpha)*bgColor.
green+alpha*green),0),maxValue),blue=Math.min(Math.max(Math.round((1-alpha)*bgColor.blue+alpha*blue),0),maxValue))),{red,green,blue,alpha}}for(let y=0;y<height;y++)
for(let x=0;x<width;x++){let rgba=getRGBA(data,inIndex);switch(options.colorType){case constants.COLORTYPE_COLOR_ALPHA:case constants.COLORTYPE_COLOR:options.bitDepth===
8?(outData[outIndex]=rgba.red,outData[outIndex+1]=rgba.green,outData[outIndex+2]=rgba.blue,outHasAlpha&&(outData[outIndex+3]=rgba.alpha)):(outData.writeUInt16BE(
rgba.red,outIndex),outData.writeUInt16BE(rgba.green,outIndex+2),outData.writeUInt16BE(rgba.blue,outIndex+4),outHasAlpha&&outData.writeUInt16BE(rgba.alpha,outIndex+
6));break;case constants.COLORTYPE_ALPHA:case constants.COLORTYPE_GRAYSCALE:{let grayscale=(rgba.red+rgba.green+rgba.blue)/3;options.bitDepth===8?(outData[outIndex]=
grayscale,outHasAlpha&&(outData[outIndex+1]=rgba.alpha)):(outData.writeUInt16BE(grayscale,outIndex),outHasAlpha&&outData.writeUInt16BE(rgba.alpha,outIndex+2));break}default:
throw new Error("unrecognised color Type "+options.colorType)}inIndex+=inBpp,outIndex+=outBpp}return outData}}});var require_filter_pack=__commonJS({"node_modules/pngjs/lib/filter-pack.js"(exports,module){"use strict";var paethPredictor=require_paeth_predictor();function filterNone(pxData,pxPos,byteWidth,rawData,rawPos){
for(let x=0;x<byteWidth;x++)rawData[rawPos+x]=pxData[pxPos+x]}function filterSumNone(pxData,pxPos,byteWidth){let sum=0,length=pxPos+byteWidth;for(let i=pxPos;i<
length;i++)sum+=Math.abs(pxData[i]);return sum}function filterSub(pxData,pxPos,byteWidth,rawData,rawPos,bpp){for(let x=0;x<byteWidth;x++){let left=x>=bpp?pxData[pxPos+
x-bpp]:0,val=pxData[pxPos+x]-left;rawData[rawPos+x]=val}}function filterSumSub(pxData,pxPos,byteWidth,bpp){let sum=0;for(let x=0;x<byteWidth;x++){let left=x>=bpp?
pxData[pxPos+x-bpp]:0,val=pxData[pxPos+x]-left;sum+=Math.abs(val)}return sum}function filterUp(pxData,pxPos,byteWidth,rawData,rawPos){for(let x=0;x<byteWidth;x++){
let up=pxPos>0?pxData[pxPos+x-byteWidth]:0,val=pxData[pxPos+x]-up;rawData[rawPos+x]=val}}function filterSumUp(pxData,pxPos,byteWidth){let sum=0,length=pxPos+byteWidth;
for(let x=pxPos;x<length;x++){let up=pxPos>0?pxData[x-byteWidth]:0,val=pxData[x]-up;sum+=Math.abs(val)}return sum}function filterAvg(pxData,pxPos,byteWidth,rawData,rawPos,bpp){
for(let x=0;x<byteWidth;x++){let left=x>=bpp?pxData[pxPos+x-bpp]:0,up=pxPos>0?pxData[pxPos+x-byteWidth]:0,val=pxData[pxPos+x]-(left+up>>1);rawData[rawPos+x]=val}}
function filterSumAvg(pxData,pxPos,byteWidth,bpp){let sum=0;for(let x=0;x<byteWidth;x++){let left=x>=bpp?pxData[pxPos+x-bpp]:0,up=pxPos>0?pxData[pxPos+x-byteWidth]:
0,val=pxData[pxPos+x]-(left+up>>1);sum+=Math.abs(val)}return sum}function filterPaeth(pxData,pxPos,byteWidth,rawData,rawPos,bpp){for(let x=0;x<byteWidth;x++){let left=x>=
bpp?pxData[pxPos+x-bpp]:0,up=pxPos>0?pxData[pxPos+x-byteWidth]:0,upleft=pxPos>0&&x>=bpp?pxData[pxPos+x-(byteWidth+bpp)]:0,val=pxData[pxPos+x]-paethPredictor(left,
up,upleft);rawData[rawPos+x]=val}}function filterSumPaeth(pxData,pxPos,byteWidth,bpp){let sum=0;for(let x=0;x<byteWidth;x++){let left=x>=bpp?pxData[pxPos+x-bpp]:
0,up=pxPos>0?pxData[pxPos+x-byteWidth]:0,upleft=pxPos>0&&x>=bpp?pxData[pxPos+x-(byteWidth+bpp)]:0,val=pxData[pxPos+x]-paethPredictor(left,up,upleft);sum+=Math.abs(
val)}return sum}var filters={0:filterNone,1:filterSub,2:filterUp,3:filterAvg,4:filterPaeth},filterSums={0:filterSumNone,1:filterSumSub,2:filterSumUp,3:filterSumAvg,
4:filterSumPaeth};module.exports=function(pxData,width,height,options,bpp){let filterTypes;if(!("filterType"in options)||options.filterType===-1)filterTypes=[0,
1,2,3,4];else if(typeof options.filterType=="number")filterTypes=[options.filterType];else throw new Error("unrecognised filter types");options.bitDepth===16&&(bpp*=
2);let byteWidth=width*bpp,rawPos=0,pxPos=0,rawData=Buffer.alloc((byteWidth+1)*height),sel=filterTypes[0];for(let y=0;y<height;y++){if(filterTypes.length>1){let min=1/0;
for(let i=0;i<filterTypes.length;i++){let sum=filterSums[filterTypes[i]](pxData,pxPos,byteWidth,bpp);sum<min&&(sel=filterTypes[i],min=sum)}}rawData[rawPos]=sel,
rawPos++,filters[sel](pxData,pxPos,byteWidth,rawData,rawPos,bpp),rawPos+=byteWidth,pxPos+=byteWidth}return rawData}}});var require_packer=__commonJS({"node_modules/pngjs/lib/packer.js"(exports,module){"use strict";var constants=require_constants(),CrcStream=require_crc(),bitPacker=require_bitpacker(),
filter=require_filter_pack(),zlib=__require("zlib"),Packer=module.exports=function(options){if(this._options=options,options.deflateChunkSize=options.deflateChunkSize||
32*1024,options.deflateLevel=options.deflateLevel!=null?options.deflateLevel:9,options.deflateStrategy=options.deflateStrategy!=null?options.deflateStrategy:3,options.
inputHasAlpha=options.inputHasAlpha!=null?options.inputHasAlpha:!0,options.deflateFactory=options.deflateFactory||zlib.createDeflate,options.bitDepth=options.bitDepth||
8,options.colorType=typeof options.colorType=="number"?options.colorType:constants.COLORTYPE_COLOR_ALPHA,options.inputColorType=typeof options.inputColorType=="\
number"?options.inputColorType:constants.COLORTYPE_COLOR_ALPHA,[constants.COLORTYPE_GRAYSCALE,constants.COLORTYPE_COLOR,constants.COLORTYPE_COLOR_ALPHA,constants.
COLORTYPE_ALPHA].indexOf(options.colorType)===-1)throw new Error("option color type:"+options.colorType+" is not supported at present");if([constants.COLORTYPE_GRAYSCALE,
constants.COLORTYPE_COLOR,constants.COLORTYPE_COLOR_ALPHA,constants.COLORTYPE_ALPHA].indexOf(options.inputColorType)===-1)throw new Error("option input color ty\
pe:"+options.inputColorType+" is not supported at present");if(options.bitDepth!==8&&options.bitDepth!==16)throw new Error("option bit depth:"+options.bitDepth+
" is not supported at present")};Packer.prototype.getDeflateOptions=function(){return{chunkSize:this._options.deflateChunkSize,level:this._options.deflateLevel,
strategy:this._options.deflateStrategy}};Packer.prototype.createDeflate=function(){return this._options.deflateFactory(this.getDeflateOptions())};Packer.prototype.
filterData=function(data,width,height){let packedData=bitPacker(data,width,height,this._options),bpp=constants.COLORTYPE_TO_BPP_MAP[this._options.colorType];return filter(
packedData,width,height,this._options,bpp)};Packer.prototype._packChunk=function(type,data){let len=data?data.length:0,buf=Buffer.alloc(len+12);return buf.writeUInt32BE(
len,0),buf.writeUInt32BE(type,4),data&&data.copy(buf,8),buf.writeInt32BE(CrcStream.crc32(buf.slice(4,buf.length-4)),buf.length-4),buf};Packer.prototype.packGAMA=
function(gamma){let buf=Buffer.alloc(4);return buf.writeUInt32BE(Math.floor(gamma*constants.GAMMA_DIVISION),0),this._packChunk(constants.TYPE_gAMA,buf)};Packer.
prototype.packIHDR=function(width,height){let buf=Buffer.alloc(13);return buf.writeUInt32BE(width,0),buf.writeUInt32BE(height,4),buf[8]=this._options.bitDepth,buf[9]=
this._options.colorType,buf[10]=0,buf[11]=0,buf[12]=0,this._packChunk(constants.TYPE_IHDR,buf)};Packer.prototype.packIDAT=function(data){return this._packChunk(
constants.TYPE_IDAT,data)};Packer.prototype.packIEND=function(){return this._packChunk(constants.TYPE_IEND,null)}}});var require_packer_async=__commonJS({"node_modules/pngjs/lib/packer-async.js"(exports,module){"use strict";var util=__require("util"),Stream=__require("stream"),
constants=require_constants(),Packer=require_packer(),PackerAsync=module.exports=function(opt){Stream.call(this);let options=opt||{};this._packer=new Packer(options),
this._deflate=this._packer.createDeflate(),this.readable=!0};util.inherits(PackerAsync,Stream);PackerAsync.prototype.pack=function(data,width,height,gamma){this.
emit("data",Buffer.from(constants.PNG_SIGNATURE)),this.emit("data",this._packer.packIHDR(width,height)),gamma&&this.emit("data",this._packer.packGAMA(gamma));let filteredData=this.
_packer.filterData(data,width,height);this._deflate.on("error",this.emit.bind(this,"error")),this._deflate.on("data",function(compressedData){this.emit("data",this.
_packer.packIDAT(compressedData))}.bind(this)),this._deflate.on("end",function(){this.emit("data",this._packer.packIEND()),this.emit("end")}.bind(this)),this._deflate.
end(filteredData)}}});var require_sync_inflate=__commonJS({"node_modules/pngjs/lib/sync-inflate.js"(exports,module){"use strict";var assert=__require("assert").ok,zlib=__require("zlib"),
util=__require("util"),kMaxLength=__require("buffer").kMaxLength;function Inflate(opts){if(!(this instanceof Inflate))return new Inflate(opts);opts&&opts.chunkSize<
zlib.Z_MIN_CHUNK&&(opts.chunkSize=zlib.Z_MIN_CHUNK),zlib.Inflate.call(this,opts),this._offset=this._offset===void 0?this._outOffset:this._offset,this._buffer=this.
_buffer||this._outBuffer,opts&&opts.maxLength!=null&&(this._maxLength=opts.maxLength)}function createInflate(opts){return new Inflate(opts)}function _close(engine,callback){
callback&&process.nextTick(callback),engine._handle&&(engine._handle.close(),engine._handle=null)}Inflate.prototype._processChunk=function(chunk,flushFlag,asyncCb){
if(typeof asyncCb=="function")return zlib.Inflate._processChunk.call(this,chunk,flushFlag,asyncCb);let self=this,availInBefore=chunk&&chunk.length,availOutBefore=this.
_chunkSize-this._offset,leftToInflate=this._maxLength,inOff=0,buffers=[],nread=0,error;this.on("error",function(err){error=err});function handleChunk(availInAfter,availOutAfter){
if(self._hadError)return;let have=availOutBefore-availOutAfter;if(assert(have>=0,"have should not go down"),have>0){let out=self._buffer.slice(self._offset,self.
_offset+have);if(self._offset+=have,out.length>leftToInflate&&(out=out.slice(0,leftToInflate)),buffers.push(out),nread+=out.length,leftToInflate-=out.length,leftToInflate===
0)return!1}return(availOutAfter===0||self._offset>=self._chunkSize)&&(availOutBefore=self._chunkSize,self._offset=0,self._buffer=Buffer.allocUnsafe(self._chunkSize)),
availOutAfter===0?(inOff+=availInBefore-availInAfter,availInBefore=availInAfter,!0):!1}assert(this._handle,"zlib binding closed");let res;do res=this._handle.writeSync(
flushFlag,chunk,inOff,availInBefore,this._buffer,this._offset,availOutBefore),res=res||this._writeState;while(!this._hadError&&handleChunk(res[0],res[1]));if(this.
_hadError)throw error;if(nread>=kMaxLength)throw _close(this),new RangeError("Cannot create final Buffer. It would be larger than 0x"+kMaxLength.toString(16)+" \
bytes");let buf=Buffer.concat(buffers,nread);return _close(this),buf};util.inherits(Inflate,zlib.Inflate);function zlibBufferSync(engine,buffer){if(typeof buffer==
"string"&&(buffer=Buffer.from(buffer)),!(buffer instanceof Buffer))throw new TypeError("Not a string or buffer");let flushFlag=engine._finishFlushFlag;return flushFlag==
null&&(flushFlag=zlib.Z_FINISH),engine._processChunk(buffer,flushFlag)}function inflateSync(buffer,opts){return zlibBufferSync(new Inflate(opts),buffer)}module.
exports=exports=inflateSync;exports.Inflate=Inflate;exports.createInflate=createInflate;exports.inflateSync=inflateSync}});var require_sync_reader=__commonJS({"node_modules/pngjs/lib/sync-reader.js"(exports,module){"use strict";var SyncReader=module.exports=function(buffer){this._buffer=
buffer,this._reads=[]};SyncReader.prototype.read=function(length,callback){this._reads.push({length:Math.abs(length),allowLess:length<0,func:callback})};SyncReader.
prototype.process=function(){for(;this._reads.length>0&&this._buffer.length;){let read=this._reads[0];if(this._buffer.length&&(this._buffer.length>=read.length||
read.allowLess)){this._reads.shift();let buf=this._buffer;this._buffer=buf.slice(read.length),read.func.call(this,buf.slice(0,read.length))}else break}if(this._reads.
length>0)throw new Error("There are some read requests waitng on finished stream");if(this._buffer.length>0)throw new Error("unrecognised content at end of stre\
am")}}});var require_filter_parse_sync=__commonJS({"node_modules/pngjs/lib/filter-parse-sync.js"(exports){"use strict";var SyncReader=require_sync_reader(),Filter=require_filter_parse();
exports.process=function(inBuffer,bitmapInfo){let outBuffers=[],reader=new SyncReader(inBuffer);return new Filter(bitmapInfo,{read:reader.read.bind(reader),write:function(bufferPart){
outBuffers.push(bufferPart)},complete:function(){}}).start(),reader.process(),Buffer.concat(outBuffers)}}});var require_parser_sync=__commonJS({"node_modules/pngjs/lib/parser-sync.js"(exports,module){"use strict";var hasSyncZlib=!0,zlib=__require("zlib"),inflateSync=require_sync_inflate();
zlib.deflateSync||(hasSyncZlib=!1);var SyncReader=require_sync_reader(),FilterSync=require_filter_parse_sync(),Parser=require_parser(),bitmapper=require_bitmapper(),
formatNormaliser=require_format_normaliser();module.exports=function(buffer,options){if(!hasSyncZlib)throw new Error("To use the sync capability of this library\
 in old node versions, please pin pngjs to v2.3.0");let err;function handleError(_err_){err=_err_}let metaData;function handleMetaData(_metaData_){metaData=_metaData_}
function handleTransColor(transColor){metaData.transColor=transColor}function handlePalette(palette){metaData.palette=palette}function handleSimpleTransparency(){
metaData.alpha=!0}let gamma;function handleGamma(_gamma_){gamma=_gamma_}let inflateDataList=[];function handleInflateData(inflatedData2){inflateDataList.push(inflatedData2)}
let reader=new SyncReader(buffer);if(new Parser(options,{read:reader.read.bind(reader),error:handleError,metadata:handleMetaData,gamma:handleGamma,palette:handlePalette,
transColor:handleTransColor,inflateData:handleInflateData,simpleTransparency:handleSimpleTransparency}).start(),reader.process(),err)throw err;let inflateData=Buffer.
concat(inflateDataList);inflateDataList.length=0;let inflatedData;if(metaData.interlace)inflatedData=zlib.inflateSync(inflateData);else{let imageSize=((metaData.
width*metaData.bpp*metaData.depth+7>>3)+1)*metaData.height;inflatedData=inflateSync(inflateData,{chunkSize:imageSize,maxLength:imageSize})}if(inflateData=null,!inflatedData||
!inflatedData.length)throw new Error("bad png - invalid inflate data response");let unfilteredData=FilterSync.process(inflatedData,metaData);inflateData=null;let bitmapData=bitmapper.
dataToBitMap(unfilteredData,metaData);unfilteredData=null;let normalisedBitmapData=formatNormaliser(bitmapData,metaData,options.skipRescale);return metaData.data=
normalisedBitmapData,metaData.gamma=gamma||0,metaData}}});var require_packer_sync=__commonJS({"node_modules/pngjs/lib/packer-sync.js"(exports,module){"use strict";var hasSyncZlib=!0,zlib=__require("zlib");zlib.deflateSync||
(hasSyncZlib=!1);var constants=require_constants(),Packer=require_packer();module.exports=function(metaData,opt){if(!hasSyncZlib)throw new Error("To use the syn\
c capability of this library in old node versions, please pin pngjs to v2.3.0");let options=opt||{},packer=new Packer(options),chunks=[];chunks.push(Buffer.from(
constants.PNG_SIGNATURE)),chunks.push(packer.packIHDR(metaData.width,metaData.height)),metaData.gamma&&chunks.push(packer.packGAMA(metaData.gamma));let filteredData=packer.
filterData(metaData.data,metaData.width,metaData.height),compressedData=zlib.deflateSync(filteredData,packer.getDeflateOptions());if(filteredData=null,!compressedData||
!compressedData.length)throw new Error("bad png - invalid compressed data response");return chunks.push(packer.packIDAT(compressedData)),chunks.push(packer.packIEND()),
Buffer.concat(chunks)}}});var require_png_sync=__commonJS({"node_modules/pngjs/lib/png-sync.js"(exports){"use strict";var parse=require_parser_sync(),pack=require_packer_sync();exports.read=
function(buffer,options){return parse(buffer,options||{})};exports.write=function(png,options){return pack(png,options)}}});var require_png=__commonJS({"node_modules/pngjs/lib/png.js"(exports){"use strict";var util=__require("util"),Stream=__require("stream"),Parser=require_parser_async(),
Packer=require_packer_async(),PNGSync=require_png_sync(),PNG2=exports.PNG=function(options){Stream.call(this),options=options||{},this.width=options.width|0,this.
height=options.height|0,this.data=this.width>0&&this.height>0?Buffer.alloc(4*this.width*this.height):null,options.fill&&this.data&&this.data.fill(0),this.gamma=
0,this.readable=this.writable=!0,this._parser=new Parser(options),this._parser.on("error",this.emit.bind(this,"error")),this._parser.on("close",this._handleClose.
bind(this)),this._parser.on("metadata",this._metadata.bind(this)),this._parser.on("gamma",this._gamma.bind(this)),this._parser.on("parsed",function(data){this.data=
data,this.emit("parsed",data)}.bind(this)),this._packer=new Packer(options),this._packer.on("data",this.emit.bind(this,"data")),this._packer.on("end",this.emit.
bind(this,"end")),this._parser.on("close",this._handleClose.bind(this)),this._packer.on("error",this.emit.bind(this,"error"))};util.inherits(PNG2,Stream);PNG2.sync=
PNGSync;PNG2.prototype.pack=function(){return!this.data||!this.data.length?(this.emit("error","No data provided"),this):(process.nextTick(function(){this._packer.
pack(this.data,this.width,this.height,this.gamma)}.bind(this)),this)};PNG2.prototype.parse=function(data,callback){if(callback){let onParsed,onError;onParsed=function(parsedData){
this.removeListener("error",onError),this.data=parsedData,callback(null,this)}.bind(this),onError=function(err){this.removeListener("parsed",onParsed),callback(
err,null)}.bind(this),this.once("parsed",onParsed),this.once("error",onError)}return this.end(data),this};PNG2.prototype.write=function(data){return this._parser.
write(data),!0};PNG2.prototype.end=function(data){this._parser.end(data)};PNG2.prototype._metadata=function(metadata){this.width=metadata.width,this.height=metadata.
height,this.emit("metadata",metadata)};PNG2.prototype._gamma=function(gamma){this.gamma=gamma};PNG2.prototype._handleClose=function(){!this._parser.writable&&!this.
_packer.readable&&this.emit("close")};PNG2.bitblt=function(src,dst,srcX,srcY,width,height,deltaX,deltaY){if(srcX|=0,srcY|=0,width|=0,height|=0,deltaX|=0,deltaY|=
0,srcX>src.width||srcY>src.height||srcX+width>src.width||srcY+height>src.height)throw new Error("bitblt reading outside image");if(deltaX>dst.width||deltaY>dst.
height||deltaX+width>dst.width||deltaY+height>dst.height)throw new Error("bitblt writing outside image");for(let y=0;y<height;y++)src.data.copy(dst.data,(deltaY+
y)*dst.width+deltaX<<2,(srcY+y)*src.width+srcX<<2,(srcY+y)*src.width+srcX+width<<2)};PNG2.prototype.bitblt=function(dst,srcX,srcY,width,height,deltaX,deltaY){return PNG2.
bitblt(this,dst,srcX,srcY,width,height,deltaX,deltaY),this};PNG2.adjustGamma=function(src){if(src.gamma){for(let y=0;y<src.height;y++)for(let x=0;x<src.width;x++){
let idx=src.width*y+x<<2;for(let i=0;i<3;i++){let sample=src.data[idx+i]/255;sample=Math.pow(sample,1/2.2/src.gamma),src.data[idx+i]=Math.round(sample*255)}}src.
gamma=0}};PNG2.prototype.adjustGamma=function(){PNG2.adjustGamma(this)}}});import fs3 from"node:fs";import path3 from"node:path";import fs from"node:fs";import path from"node:path";var PAGES_SHOWN=8,PICTURE=/^[a-z-]+-[\da-f]+(-diff)?\.png$/,Ledger=class{constructor(origin,isWanted){this.origin=origin;this.isWanted=isWanted}#entries=new Map;async record(fault,sighting,shoot){
if(!this.isWanted(fault,sighting.url))return;let id=fingerprint(fault.rule,"",fault.key),entry=this.#entries.get(id)??{fault,first:sighting,sightings:[]};if(this.#entries.
set(id,entry),entry.sightings.push(sighting)>1&&entry.first.rank<=sighting.rank)return;Object.assign(entry,{fault,first:sighting});let screenshot=fault.images?.
screenshot??await shoot?.().catch(()=>{});screenshot&&entry.first===sighting&&(entry.screenshot=screenshot)}fingerprintsAt(url,persona){let isHere=sighting=>sighting.
url===url&&sighting.persona===persona;return[...this.#entries].flatMap(([id,{sightings}])=>sightings.some(isHere)?id:[]).sort()}findings(folder){for(let name of fs.
readdirSync(folder).filter(file=>PICTURE.test(file)))fs.rmSync(path.join(folder,name));let save=(name,image)=>(image&&fs.writeFileSync(path.join(folder,name),image),
image&&path.join(folder,name));return[...this.#entries].sort(([a,one],[b,other])=>one.first.rank-other.first.rank||a.localeCompare(b)).map(([id,{fault,first,sightings,
screenshot}])=>({rule:fault.rule,severity:fault.severity,confidence:"proven",path:first.url,line:0,message:fault.message,evidence:[fault.evidence,this.#spread(sightings)].
filter(Boolean).join(`
`),steps:stepsTo(first,fault),screenshot:save(`${fault.rule}-${id}.png`,screenshot),diffImage:save(`${fault.rule}-${id}-diff.png`,fault.images?.diff),fingerprint:id}))}#spread(sightings){
let ordered=sightings.toSorted((a,b)=>a.rank-b.rank),pages=[...new Set(ordered.map(({url})=>shortAddress(url,this.origin)))],viewports=[...new Set(ordered.map(({
viewport})=>viewport))].join(" and "),more=pages.length>PAGES_SHOWN?` and ${pages.length-PAGES_SHOWN} more`:"";return`Seen on ${plural(pages.length,"page")} (${viewports}\
): ${pages.slice(0,PAGES_SHOWN).join(", ")}${more}`}};function stepsTo({url,viewport,persona},{look}){let{width,height}=VIEWPORTS[viewport],open=`Open ${url} on\
 a ${viewport} screen (${width}\xD7${height}).`;return[...persona?[`Sign in as ${quote(persona)}.`]:[],open,look]}import fs2 from"node:fs";import path2 from"node:path";function pixelmatch(img1,img2,output,width,height,options={}){let{threshold=.1,alpha=.1,aaColor=[255,255,0],diffColor=[255,0,0],checkerboard=!0,windowSize=1/0,includeAA,
diffColorAlt,diffMask,ignoreMask}=options;if(!isPixelData(img1)||!isPixelData(img2)||output&&!isPixelData(output)||ignoreMask&&!isPixelData(ignoreMask))throw new Error(
"Image data: Uint8Array, Uint8ClampedArray or Buffer expected.");if(img1.length!==img2.length||output&&output.length!==img1.length)throw new Error(`Image sizes \
do not match. Image 1 size: ${img1.length}, image 2 size: ${img2.length}`);let len=width*height;if(img1.length!==len*4)throw new Error(`Image data size does not\
 match width/height. Expecting ${len*4}. Got ${img1.length}`);if(ignoreMask&&ignoreMask.length!==len)throw new Error(`Ignore mask size does not match image widt\
h/height. Expecting ${len}. Got ${ignoreMask.length}`);let a32=new Uint32Array(img1.buffer,img1.byteOffset,len),b32=new Uint32Array(img2.buffer,img2.byteOffset,
len),identical=!0;for(let i=0;i<len;i++)if(a32[i]!==b32[i]&&(!ignoreMask||!ignoreMask[i])){identical=!1;break}if(identical){if(output&&!diffMask)for(let i=0,pos=0;i<
len;i++,pos+=4)drawGrayPixel(output,pos,img1,alpha);return 0}let[aaR,aaG,aaB]=aaColor,[diffR,diffG,diffB]=diffColor,[altR,altG,altB]=diffColorAlt||diffColor,diff=0,
mask=Number.isFinite(windowSize)?new Uint8Array(len):null,firstDiffY=-1,lastDiffY=0;for(let i=0,pos=0;i<len;i++,pos+=4){let delta=a32[i]===b32[i]||ignoreMask&&ignoreMask[i]?
0:colorDelta(img1,img2,pos,checkerboard,threshold);if(delta){let x=i%width,y=i/width|0;!includeAA&&(antialiased(img1,x,y,width,height,a32,b32)||antialiased(img2,
x,y,width,height,b32,a32))?(output&&!diffMask&&drawPixel(output,pos,aaR,aaG,aaB),mask&&(mask[i]=2)):(output&&(delta<0?drawPixel(output,pos,altR,altG,altB):drawPixel(
output,pos,diffR,diffG,diffB)),mask&&(mask[i]=1,firstDiffY<0&&(firstDiffY=y),lastDiffY=y),diff++)}else output&&!diffMask&&drawGrayPixel(output,pos,img1,alpha)}if(!mask||
!diff)return diff;let n=Math.min(Math.max(Math.floor(windowSize),1),width,height),colSum=new Uint16Array(width),maxCount=0,bandTotal=0,yEnd=Math.min(height-1,lastDiffY+
n-1);for(let y=firstDiffY;y<=yEnd;y++){let rowStart=y*width,leaving=y-n;if(leaving>=0){let leavingStart=leaving*width;for(let x=0;x<width;x++){let d=(mask[rowStart+
x]&1)-(mask[leavingStart+x]&1);colSum[x]+=d,bandTotal+=d}}else{for(let x=0;x<width;x++){let e=mask[rowStart+x]&1;colSum[x]+=e,bandTotal+=e}if(y<n-1)continue}if(bandTotal<=
maxCount)continue;let windowSum=0;for(let x=0;x<n-1;x++)windowSum+=colSum[x];for(let x=n-1;x<width;x++)windowSum+=colSum[x],windowSum>maxCount&&(maxCount=windowSum),
windowSum-=colSum[x-n+1]}return maxCount}function isPixelData(arr){return ArrayBuffer.isView(arr)&&arr.BYTES_PER_ELEMENT===1}function antialiased(img,x1,y1,width,height,a32,b32){
let x0=x1>0?x1-1:0,y0=y1>0?y1-1:0,x2=x1<width-1?x1+1:width-1,y2=y1<height-1?y1+1:height-1,pos4=(y1*width+x1)*4,cr=img[pos4],cg=img[pos4+1],cb=img[pos4+2],ca=img[pos4+
3],zeroes=x1===x0||x1===x2||y1===y0||y1===y2?1:0,min=0,max=0,minX=0,minY=0,maxX=0,maxY=0,rowStep=width*4;for(let x=x0;x<=x2;x++){let m=(y0*width+x)*4;for(let y=y0;y<=
y2;y++,m+=rowStep){if(x===x1&&y===y1)continue;let delta=brightnessDelta(img,m,cr,cg,cb,ca);if(delta===0){if(zeroes++,zeroes>2)return!1}else delta<min?(min=delta,
minX=x,minY=y):delta>max&&(max=delta,maxX=x,maxY=y)}}return min===0||max===0?!1:hasManySiblings(a32,minX,minY,width,height)&&hasManySiblings(b32,minX,minY,width,
height)||hasManySiblings(a32,maxX,maxY,width,height)&&hasManySiblings(b32,maxX,maxY,width,height)}function hasManySiblings(img,x1,y1,width,height){let pos1=y1*width+
x1,val=img[pos1];if(x1>0&&x1<width-1&&y1>0&&y1<height-1)return+(val===img[pos1-width-1])+ +(val===img[pos1-1])+ +(val===img[pos1+width-1])+ +(val===img[pos1-width])+
+(val===img[pos1+width])+ +(val===img[pos1-width+1])+ +(val===img[pos1+1])+ +(val===img[pos1+width+1])>2;let x0=x1>0?x1-1:0,y0=y1>0?y1-1:0,x2=x1<width-1?x1+1:width-
1,y2=y1<height-1?y1+1:height-1,zeroes=x1===x0||x1===x2||y1===y0||y1===y2?1:0;for(let x=x0;x<=x2;x++){let pos=y0*width+x;for(let y=y0;y<=y2;y++,pos+=width)if(!(x===
x1&&y===y1)&&(zeroes+=+(val===img[pos]),zeroes>2))return!0}return!1}var LIN=new Float64Array(257);for(let i=0;i<256;i++){let c=i/255;LIN[i]=c<=.04045?c/12.92:((c+
.055)/1.055)**2.4}LIN[256]=LIN[255];var L_R=new Float64Array(256),L_G=new Float64Array(256),L_B=new Float64Array(256),M_R=new Float64Array(256),M_G=new Float64Array(
256),M_B=new Float64Array(256),S_R=new Float64Array(256),S_G=new Float64Array(256),S_B=new Float64Array(256);for(let i=0;i<256;i++){let lr=LIN[i];L_R[i]=.4122214708*
lr,M_R[i]=.2119034982*lr,S_R[i]=.0883024619*lr,L_G[i]=.5363325363*lr,M_G[i]=.6806995451*lr,S_G[i]=.2817188376*lr,L_B[i]=.0514459929*lr,M_B[i]=.1073969566*lr,S_B[i]=
.6299787005*lr}function linLUT(x){let i=x|0;return LIN[i]+(LIN[i+1]-LIN[i])*(x-i)}var CBRT_N=4096,CBRT=new Float64Array(CBRT_N+2);for(let i=0;i<=CBRT_N+1;i++)CBRT[i]=
Math.cbrt(i/CBRT_N);var CBRT_EXACT=8;function cbrtLUT(x){let t=x*CBRT_N,i=t|0;return i<CBRT_EXACT?Math.cbrt(x):CBRT[i]+(CBRT[i+1]-CBRT[i])*(t-i)}var OKLAB_CACHE_BITS=12,
OKLAB_CACHE_SHIFT=32-OKLAB_CACHE_BITS,OKLAB_CACHE_SIZE=1<<OKLAB_CACHE_BITS,OKLAB_CACHE_KEYS=new Uint32Array(OKLAB_CACHE_SIZE),OKLAB_CACHE_VALUES=new Float64Array(
OKLAB_CACHE_SIZE*4),TOE_K1=.206,TOE_K2=.03,TOE_K3=(1+TOE_K1)/(1+TOE_K2);function colorDelta(img1,img2,k,checkerboard,maxDelta){let r1=img1[k],g1=img1[k+1],b1=img1[k+
2],a1=img1[k+3],r2=img2[k],g2=img2[k+1],b2=img2[k+2],a2=img2[k+3];return a1===255&&a2===255?colorDeltaOpaque(r1,g1,b1,r2,g2,b2,maxDelta):colorDeltaTransparent(r1,
g1,b1,a1,r2,g2,b2,a2,k,checkerboard,maxDelta)}function colorDeltaOpaque(r1,g1,b1,r2,g2,b2,maxDelta){let key1=r1<<16|g1<<8|b1,slot1=Math.imul(key1,2654435761)>>>
OKLAB_CACHE_SHIFT,stored1=key1+1,offset1=slot1*4,l1,m1,s1,lr1;OKLAB_CACHE_KEYS[slot1]===stored1?(l1=OKLAB_CACHE_VALUES[offset1],m1=OKLAB_CACHE_VALUES[offset1+1],
s1=OKLAB_CACHE_VALUES[offset1+2],lr1=OKLAB_CACHE_VALUES[offset1+3]):(l1=cbrtLUT(L_R[r1]+L_G[g1]+L_B[b1]),m1=cbrtLUT(M_R[r1]+M_G[g1]+M_B[b1]),s1=cbrtLUT(S_R[r1]+
S_G[g1]+S_B[b1]),lr1=lightness(l1,m1,s1),OKLAB_CACHE_KEYS[slot1]=stored1,OKLAB_CACHE_VALUES[offset1]=l1,OKLAB_CACHE_VALUES[offset1+1]=m1,OKLAB_CACHE_VALUES[offset1+
2]=s1,OKLAB_CACHE_VALUES[offset1+3]=lr1);let key2=r2<<16|g2<<8|b2,slot2=Math.imul(key2,2654435761)>>>OKLAB_CACHE_SHIFT,stored2=key2+1,offset2=slot2*4,l2,m2,s2,lr2;
return OKLAB_CACHE_KEYS[slot2]===stored2?(l2=OKLAB_CACHE_VALUES[offset2],m2=OKLAB_CACHE_VALUES[offset2+1],s2=OKLAB_CACHE_VALUES[offset2+2],lr2=OKLAB_CACHE_VALUES[offset2+
3]):(l2=cbrtLUT(L_R[r2]+L_G[g2]+L_B[b2]),m2=cbrtLUT(M_R[r2]+M_G[g2]+M_B[b2]),s2=cbrtLUT(S_R[r2]+S_G[g2]+S_B[b2]),lr2=lightness(l2,m2,s2),OKLAB_CACHE_KEYS[slot2]=
stored2,OKLAB_CACHE_VALUES[offset2]=l2,OKLAB_CACHE_VALUES[offset2+1]=m2,OKLAB_CACHE_VALUES[offset2+2]=s2,OKLAB_CACHE_VALUES[offset2+3]=lr2),oklabHyabDelta(lr1-lr2,
l1-l2,m1-m2,s1-s2,maxDelta)}function colorDeltaTransparent(r1,g1,b1,a1,r2,g2,b2,a2,k,checkerboard,maxDelta){let rb=255,gb=255,bb=255;if(checkerboard){let h=Math.
imul(k>>2,2654435761);rb=48+159*(h>>>31),gb=48+159*(h>>>30&1),bb=48+159*(h>>>29&1)}r1=(r1*a1+rb*(255-a1))/255,g1=(g1*a1+gb*(255-a1))/255,b1=(b1*a1+bb*(255-a1))/
255,r2=(r2*a2+rb*(255-a2))/255,g2=(g2*a2+gb*(255-a2))/255,b2=(b2*a2+bb*(255-a2))/255;let lr1=linLUT(r1),lg1=linLUT(g1),lb1=linLUT(b1),lr2=linLUT(r2),lg2=linLUT(
g2),lb2=linLUT(b2),l1=cbrtLUT(.4122214708*lr1+.5363325363*lg1+.0514459929*lb1),m1=cbrtLUT(.2119034982*lr1+.6806995451*lg1+.1073969566*lb1),s1=cbrtLUT(.0883024619*
lr1+.2817188376*lg1+.6299787005*lb1),l2=cbrtLUT(.4122214708*lr2+.5363325363*lg2+.0514459929*lb2),m2=cbrtLUT(.2119034982*lr2+.6806995451*lg2+.1073969566*lb2),s2=cbrtLUT(
.0883024619*lr2+.2817188376*lg2+.6299787005*lb2),Lr1=lightness(l1,m1,s1),Lr2=lightness(l2,m2,s2);return oklabHyabDelta(Lr1-Lr2,l1-l2,m1-m2,s1-s2,maxDelta)}function oklabHyabDelta(dLr,dl,dm,ds,maxDelta){
let rest=maxDelta-Math.abs(dLr);if(rest>=0){let da=1.9779984951*dl-2.428592205*dm+.4505937099*ds,db=.0259040371*dl+.7827717662*dm-.808675766*ds;if(da*da+db*db<=
rest*rest)return 0}return dLr>0?-1:1}function lightness(l,m,s){let L=.2104542553*l+.793617785*m-.0040720468*s,x=TOE_K3*L-TOE_K1;return .5*(x+Math.sqrt(x*x+4*TOE_K2*
TOE_K3*L))}function brightnessDelta(img,m,r1,g1,b1,a1){let r2=img[m],g2=img[m+1],b2=img[m+2],a2=img[m+3],dr=r1-r2,dg=g1-g2,db=b1-b2,da=a1-a2;if(!dr&&!dg&&!db&&!da)
return 0;if(a1<255||a2<255){dr=(r1*a1-r2*a2-255*da)/255,dg=(g1*a1-g2*a2-255*da)/255,db=(b1*a1-b2*a2-255*da)/255;let d=dr*.29889531+dg*.58662247+db*.11448223;return d===
0&&da?da/2:d}return dr*.29889531+dg*.58662247+db*.11448223}function drawPixel(output,pos,r,g,b){output[pos]=r,output[pos+1]=g,output[pos+2]=b,output[pos+3]=255}
function drawGrayPixel(output,i,img,alpha){let val=255+(img[i]*.29889531+img[i+1]*.58662247+img[i+2]*.11448223-255)*alpha*img[i+3]/255;drawPixel(output,i,val,val,
val)}var import_pngjs=__toESM(require_png(),1);function differenceOf(before,after,tolerance){if(before.equals(after))return;let[old,now]=[import_pngjs.PNG.sync.read(
before),import_pngjs.PNG.sync.read(after)],size={width:Math.max(old.width,now.width),height:Math.max(old.height,now.height)},padded=image=>{let canvas=new import_pngjs.PNG(
size);return canvas.data.fill(Buffer.from([255,0,255,255])),import_pngjs.PNG.bitblt(image,canvas,0,0,image.width,image.height,0,0),canvas.data},diff=new import_pngjs.PNG(
size),pixels=pixelmatch(padded(old),padded(now),diff.data,size.width,size.height,{threshold:.1});if(pixels<=tolerance)return;let index=0;for(;diff.data.readUInt32BE(
index*4)!==4278190335;)index++;let[was,is]=[old,now].map(({width,height})=>`${width}\xD7${height}`);return{pixels,first:{x:index%size.width,y:Math.floor(index/size.
width)},resized:was===is?void 0:`${was??""} to ${is??""}`,image:import_pngjs.PNG.sync.write(diff,{filterType:0,deflateLevel:3,deflateStrategy:0})}}var MAX_SIZE={width:4e3,height:8e3};async function refuseBadMasks(selectors,browser){if(selectors.length===0)return;let profile=await browser.newContext();try{let page=await profile.
newPage();for(let selector of selectors)await page.locator(selector).count().catch(()=>{throw new UsageError(`${quote(selector)} in \`explore.mask\` is no selecto\
r`,"Write it in CSS, such as `.clock`")})}finally{await profile.close()}}var Baseline=class{constructor(folder,isWriting,settings){this.folder=folder;this.isWriting=
isWriting;this.settings=settings;let files=fs2.statSync(folder,{throwIfNoEntry:!1})?.isDirectory()?fs2.readdirSync(folder,{recursive:!0,encoding:"utf8"}):[];this.#hasScreenshots=
files.some(file=>file.endsWith(".png"))}#counts={saved:0,compared:0,missing:0,moving:0};#damaged=[];#hasScreenshots;async check(tab,persona,page){let name=`${page.
replace(/\W+/g,"-").replace(/^-|-$/g,"").slice(0,60)||"home"}-${digest(page).slice(0,8)}`,file=path2.join(this.folder,persona,tab.viewport,`${name}.png`);if(this.
isWriting)return this.#save(file,await this.#shoot(tab));if(!fs2.existsSync(file))return this.#count("missing");let screenshot=await this.#shoot(tab),difference=this.#compare(
file,screenshot);return difference&&differenceOf(screenshot,await this.#shoot(tab),this.settings.tolerance)?this.#count("moving"):(this.#count("compared"),difference?
[await this.#fault(tab,difference,screenshot,file)]:[])}get step(){let name="visual comparison",{saved,compared,missing,moving}=this.#counts,[damaged]=this.#damaged;
if(this.isWriting)return{name,status:"ran",reason:`saved ${plural(saved,"screenshot")} in ${this.folder}`};if(damaged)return{name,status:"failed",reason:`${damaged}\
 is not a PNG image: save it again with --write-baseline`};if(!this.#hasScreenshots)return{name,status:"skipped",reason:"no baseline: save one with --write-base\
line"};let notes=[`${plural(compared,"screenshot")} compared`,missing>0&&`${missing} not in the baseline`,moving>0&&`${moving} left out for never holding still:\
 see \`explore.mask\``];return{name,status:compared>0?"ran":"skipped",reason:notes.filter(Boolean).join(", ")}}#count(what){return this.#counts[what]++,[]}#save(file,screenshot){
let isSame=fs2.existsSync(file)&&!this.#compare(file,screenshot)&&!this.#damaged.includes(file);return fs2.mkdirSync(path2.dirname(file),{recursive:!0}),isSame||
fs2.writeFileSync(file,screenshot),this.#count("saved")}#compare(file,screenshot){try{return differenceOf(fs2.readFileSync(file),screenshot,this.settings.tolerance)}catch{
this.#damaged.push(file);return}}#shoot({page}){let mask=this.settings.mask.map(selector=>page.locator(selector));return page.screenshot({fullPage:!0,clip:{x:0,
y:0,...MAX_SIZE},animations:"disabled",mask})}async#fault(tab,{pixels,first,resized,image},screenshot,file){let element=await tab.ask(PageElement,"elementAt",first.
x,first.y),size=resized?`, and the page went from ${resized}`:"";return{rule:"visual-change",key:element.isNamed?element.kind:`${element.kind} ${element.text}`,
severity:"medium",message:`The page looks different from its baseline, starting at ${quote(element.name)}. If that is meant, save it with --write-baseline.`,evidence:`${plural(
pixels,"pixel")} differ from ${path2.relative(path2.dirname(this.folder),file)}${size}.`,look:"Compare it with the baseline: the diff image shows the change in \
red.",images:{screenshot,diff:image}}}};async function recordBrokenLinks(broken,tour,deadline){let[viewport="desktop"]=tour.config.explore.viewports;for(let link of broken){let{url,referrers}=link.address;
for(let{url:page,text}of referrers.length>0?referrers:[{url,text:void 0}]){let shoot=async()=>{if(Date.now()>deadline)return;let taking=withPage(page,viewport,tour,
async tab=>(await conceal(tab,tour.persona),pictureOf(tab,await tab.ask(int(),"linkTo",url)))),picture=await within(deadline-Date.now(),taking);return Buffer.isBuffer(
picture)?picture:void 0},sighting={url:page,viewport,persona:tour.persona?.name,rank:link.rank};await tour.ledger.record(faultOf(link,text,tour.browser.url.origin),
sighting,shoot)}}}function faultOf({address,reason,status=0},text,origin){let target=shortAddress(address.url,origin),link=`link ${text?`${quote(text)} `:""}to ${quote(
target,200)}`;return{rule:"broken-link",key:target,severity:status>=500||text===void 0?"high":"medium",message:text===void 0?`${quote(target,200)} does not open\
: ${reason}.`:`The ${link} is broken: ${reason}. Mend the link, or the page that it leads to.`,evidence:`GET ${address.url}: ${status||reason}`,look:text===void 0?
"See the error.":`Follow the ${link}.`}}var AT_ONCE=3,TURNED_AWAY=[401,403,407,429],Crawl=class{constructor(tour){this.tour=tour;this.pages=[];this.notVisited=[];this.failures=[];this.unsettled=[];this.#broken=
[];let{browser,config,persona}=tour,more=config.explore.paths.flatMap(path4=>URL.parse(path4,browser.url.href)?.href??[]);this.frontier=new Frontier(browser.url.
origin,[browser.url.href,...more],config.explore),persona?.home&&this.frontier.add([{url:persona.home,text:"",acts:!1}])}#broken;async run(limits){let{frontier,
tour}=this,objection=({url,method})=>method==="GET"?frontier.objection({url:pageAddress(url)??url}):"it submits a form";await tour.browser.guard.restricting(objection,
async()=>{let left=[...await this.#walk(limits),...frontier.waiting];left.length>0&&(this.limit??="pages");let reason=this.limit==="time"?"the time ran out":"pa\
st the limit on pages";for(let address of left)this.#leave(address,reason,!0);for(let[url,why]of frontier.barred)this.#leave(frontier.known.get(url)??{url,referrers:[]},
why);await recordBrokenLinks(this.#broken,tour,limits.deadline)})}async#walk({rank,deadline,progress}){let{frontier,tour}=this,open=[];for(let opened=0;;){for(;open.
length<(this.entrance?AT_ONCE:1)&&opened<tour.config.explore["max-pages"];){let address=frontier.next();if(!address)break;let outcome=visit(address.url,rank+opened,
tour,url=>frontier.known.has(url));open.push({address,rank:rank+opened++,outcome})}let[oldest]=open;if(!oldest)return[];progress(`${plural(this.pages.length,"pa\
ge")} checked, now ${new URL(oldest.address.url).pathname}`);try{let outcome=await within(deadline-Date.now(),oldest.outcome);this.entrance??=outcome,this.#take(
oldest.address,oldest.rank,outcome),open.shift()}catch(error){if(!(error instanceof OutOfTime))throw error;return this.limit="time",open.map(({address})=>address)}}}#take(address,rank,outcome){
let{url}=address;if(outcome.kind==="page"||outcome.kind==="redirect"){let isNew=outcome.url===url||!this.frontier.known.has(outcome.url);outcome.url!==url&&this.#leave(
address,`it redirects to ${outcome.url}`),outcome.url!==url&&isNew&&this.frontier.reached(outcome.url,address),outcome.kind==="page"&&isNew&&this.#addPage(address,
outcome);return}let reason=whyNoPage(outcome),isBroken=outcome.kind==="unreachable"||outcome.kind==="refused"&&!TURNED_AWAY.includes(outcome.status),isGap=outcome.
kind==="stuck"||outcome.kind==="refused"&&outcome.status===429;isBroken&&this.#broken.push({address,rank,reason,status:"status"in outcome?outcome.status:void 0}),
isGap&&this.failures.push({url,reason}),this.#leave(address,reason,isGap)}#addPage({referrers},{url,status,views,gaps}){let{guard}=this.tour.browser,readings=views.
map(({reading})=>reading),links=readings.flatMap(reading=>reading.links),inside=links.flatMap(({url:href,text})=>{let target=pageAddress(href);return target&&target!==
url&&guard.isInside(target)?{url:target,text}:[]}),[{reading:main}]=views,controls=readings.flatMap(reading=>reading.controls);this.pages.push({url,persona:this.
tour.persona?.name,from:referrers[0]?.url,status,title:main.title,viewports:views.map(({viewport})=>viewport),headings:main.headings,links:uniqueBy(inside,link=>link.
url),forms:main.forms,controls:uniqueBy(controls,({role,name})=>`${role} ${name}`),findings:[]}),this.frontier.add(links,url),this.failures.push(...gaps.map(reason=>({
url,reason})));let unsettled=views.find(view=>view.unsettled)?.unsettled;unsettled&&this.unsettled.push({url,reason:unsettled});let leadsTo=views.find(view=>view.
leadsTo)?.leadsTo;leadsTo&&this.#leave({url:leadsTo.url,referrers:[{url,text:""}]},leadsTo.reason)}#leave({url,referrers},reason,isGap=!1){this.notVisited.push(
{url,reason,from:referrers[0]?.url,persona:this.tour.persona?.name,isGap})}};var ADDRESSES_SHOWN=10,FEATURES_SHOWN=30,GREEDY=4;function featuresOf(pages){let named=pages.flatMap(({url,forms,controls})=>[...forms.map(({name})=>({name,kind:"\
form",url})),...controls.map(({name})=>({name,kind:"control",url}))]).filter(({name})=>name!=="");return[...groupBy(named,({name,kind})=>`${kind} ${name}`).values()].
map(group=>({name:group[0].name,kind:group[0].kind,pages:[...new Set(group.map(({url})=>url))]}))}function crawlStep(crawl){let{pages,failures,unsettled,limit,frontier,
entrance,tour}=crawl,{explore:settings}=tour.config,short=url=>quote(shortAddress(url,tour.browser.url.origin)),firstOf=([first,...rest],what)=>first&&`${short(
first.url)}${rest.length>0?` and ${rest.length} more`:""} ${what}: ${first.reason}`,{shape="",count=0}=frontier.greediest??{},isSentToSignIn=tour.persona&&entrance?.
kind==="page"&&entrance.url!==tour.browser.url.href&&pages[0]?.forms.some(({fields})=>fields.some(({type})=>type==="password")),notes=[`${plural(pages.length,"p\
age")} on ${[...new Set(settings.viewports)].join(" and ")}`,pages.length===0&&failures.length===0&&crawl.notVisited[0]?.reason,isSentToSignIn&&"it was sent to \
the sign-in page, so its session may have expired",limit==="pages"&&`stopped at the limit of ${plural(settings["max-pages"],"page")}, which --max-pages raises`,
limit==="time"&&`stopped at the time limit of ${settings.budget} s, which --budget raises`,limit&&count>=GREEDY&&`${count} were like ${quote(shape)}, which may \
be endless: see \`explore.exclude\``,firstOf(failures,"could not be checked"),firstOf(unsettled,`never settled, and ${unsettled.length>1?"were checked as they":
"was checked as it"} stood`)],hasFailed=pages.length===0||failures.length>0||limit==="time"||isSentToSignIn;return{name:stepName(tour.persona?.name),status:hasFailed?
"failed":"ran",reason:notes.filter(Boolean).join("; ")}}function stepName(persona=VISITOR){return`crawl as ${persona}`}function mapSections({url,pages,features,
notVisited},file){let{origin}=new URL(url),listed=(urls,most)=>{let more=urls.length>most?` and ${urls.length-most} more`:"";return urls.slice(0,most).map(each=>quote(
shortAddress(each,origin))).join(", ")+more},visited=[...groupBy(pages,page=>page.url).values()],seen=new Set(pages.map(page=>page.url)),left=uniqueBy(notVisited,
each=>each.url).filter(each=>!seen.has(each.url)),hasPersonas=pages.some(({persona})=>persona);return[{title:`Visited ${plural(visited.length,"page")}`,text:`Th\
e crawl submitted no form${hasPersonas?" but to sign in":""}. The whole map is in ${quote(file,500)}.`,table:{columns:["Page","Title",...hasPersonas?["As"]:[]],
rows:visited.map(group=>[shortAddress(group[0].url,origin),group[0].title,...hasPersonas?[group.map(({persona=VISITOR})=>persona).join(", ")]:[]])}},{title:`Did\
 not visit ${plural(left.length,"address","addresses")}`,items:[...groupBy(left,({reason})=>reason.replaceAll(`${origin}/`,"/"))].map(([reason,group])=>`${listed(
group.map(each=>each.url),ADDRESSES_SHOWN)}: ${reason}`)},{title:`Found ${plural(features.length,"feature")}`,items:features.toSorted((a,b)=>b.kind.localeCompare(
a.kind)).slice(0,FEATURES_SHOWN).map(({name,kind,pages:urls})=>`${name} (${kind}) on ${listed(urls,3)}`)}].filter(({items,table})=>(items??table?.rows)?.length!==
0).map(section=>({...section,folded:!0}))}var OWN_WORDS=["rule","severity","confidence","fingerprint","status","kind","screenshot","diffImage"];async function exploreSite(url,request,context,goOn){let{config}=context,
cast=castOf(request,context);return config.explore.start&&findChromium(context),withTarget(url,context,target=>withBrowser(target,context,async browser=>{let output=await outputFolder(
request.out,context),baseline=await openBaseline(request,context);baseline&&await refuseBadMasks(config.explore.mask,browser);let ledger=new Ledger(target.url.origin,
wantedBy(config)),{crawls,steps,secrets}=await crawlAs(cast,{browser,config,ledger,baseline},context),hide=hiding([...secrets,target.credentials?.password??""]),
siteMap=hiddenIn(mapOf(target,crawls,ledger),hide,OWN_WORDS),mapFile=path3.join(output,"map.json");fs3.writeFileSync(mapFile,`${JSON.stringify(siteMap,null,2)}
`);let gaps=crawls.flatMap(({notVisited})=>notVisited).filter(({isGap})=>isGap),notReviewed=uniqueBy(gaps,gap=>gap.url).map(gap=>({path:gap.url,reason:gap.reason})),
found={findings:applyUrlPolicy(ledger.findings(output),config),steps:[...steps,...baseline?[baseline.step]:[]],notReviewed:notReviewed.length>0?notReviewed:void 0},
sections=mapSections(siteMap,context.github?path3.basename(mapFile):mapFile),parts={...hiddenIn(found,hide,OWN_WORDS),sections,siteMap},personas=crawls.flatMap(
({tour})=>tour.persona??[]);return goOn({target,browser,personas,siteMap,output,hide,parts})}))}async function openBaseline({baseline,writeBaseline},context){let{
rules,explore:settings}=context.config,folder=await baselineFolder(baseline,context);return writeBaseline&&makeFolder(folder,"--baseline"),rules["visual-change"]===
"off"&&!writeBaseline?void 0:new Baseline(folder,writeBaseline,settings)}function wantedBy({rules,ignore,explore}){let isIgnored=matchUrls(ignore);return({rule,
message,evidence=""},url)=>rules[rule]!=="off"&&!isIgnored(url)&&!explore["ignore-messages"].some(text=>message.includes(text)||evidence.includes(text))}async function crawlAs(cast,shared,context){
let{browser,config}=shared,end=Date.now()+config.explore.budget*1e3,result={crawls:[],steps:[],secrets:[]};for(let[index,{name,settings,isAsked}]of cast.entries()){
let persona;try{persona=settings&&await signIn(browser,name,settings,context)}catch(error){if(isAsked||!(error instanceof UsageError))throw error;result.steps.push(
{name:stepName(name),status:"failed",reason:error.message});continue}let tabs=new Tabs(browser,persona?.state),crawl=new Crawl({...shared,persona,tabs}),hide=hiding(
persona?.secrets??[]);await crawl.run({rank:index*config.explore["max-pages"],deadline:Date.now()+(end-Date.now())/(cast.length-index),progress:message=>context.
progress(hide(`As ${name}: ${message}`))});let cookies=await tabs.close();context.signal.throwIfAborted(),persona&&result.secrets.push(...persona.secrets,...tokensIn(
{cookies,origins:[]})),checkEntrance(crawl,index===0,index===cast.length-1),result.crawls.push(crawl),result.steps.push(crawlStep(crawl))}return result}function checkEntrance({
entrance,tour},isFirst,isLast){let{href}=tour.browser.url;if(!(!isFirst||!entrance)){if(entrance.kind==="unreachable")throw new UsageError(`Cannot open ${href}:\
 ${entrance.reason}`,"Check the URL, and that the app is running");if(entrance.kind==="stopped"&&entrance.leadsTo.reason===OFF_ORIGIN&&isLast){let{origin}=new URL(
entrance.leadsTo.url);throw new UsageError(`${href} redirects to another origin, ${origin}, and Assay stays on the one that it is given`,"Explore that one, or i\
f it is a sign-in service give a saved state with --storage-state")}if(entrance.kind==="file")throw new UsageError(`Cannot explore ${href}: ${whyNoPage(entrance)}`,
"For an API, give --openapi FILE or --api")}}function mapOf({url},crawls,ledger){let pages=crawls.flatMap(crawl=>crawl.pages).map(page=>({...page,findings:ledger.
fingerprintsAt(page.url,page.persona)})),notVisited=crawls.flatMap(crawl=>crawl.notVisited).map(({url:address,reason,from,persona})=>({url:address,reason,from,persona}));
return{version:1,url:url.href,pages,features:featuresOf(pages),notVisited}}export{exploreSite};
