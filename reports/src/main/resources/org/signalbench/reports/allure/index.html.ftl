<#-- Takes the place of Allure's template, which loads Google Analytics. It also adds the Requirements tab. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
<title>${reportName?html}</title>
<link rel="icon" href="${faviconUrl}">
<#list stylesUrls as url><link rel="stylesheet" href="${url}"></#list>
<style>
.status-details__message, .status-details__message code { white-space: pre-wrap; }
.step__children .step__name { font-family: monospace; white-space: pre; }
.step-stats__info_time, .test-result-execution > .status-details { display: none; }
.description__text p { white-space: pre-line; }
</style>
</head>
<body>
<div id="alert"></div>
<div id="content"><span class="spinner"><span class="spinner__circle"></span></span></div>
<div id="popup"></div>
<script>
const files = {
<#list reportDataFiles as name, base64>"${name?js_string}": "${base64}",
</#list>
};
// Allure waits for a promise as readily as it takes a text. PackedStorage writes the packs.
let packIndex;
async function unpack(name) {
  packIndex ??= JSON.parse(atob(files["packs/index"]));
  if (!packIndex[name]) throw "not found";
  const [pack, from, to] = packIndex[name];
  const compressed = Uint8Array.from(atob(files["packs/" + pack]), c => c.charCodeAt(0));
  const whole = await new Response(new Blob([compressed]).stream().pipeThrough(new DecompressionStream("deflate"))).blob();
  const reader = new FileReader();
  reader.readAsDataURL(whole.slice(from, to));
  await new Promise(done => reader.onloadend = done);
  return reader.result.slice(reader.result.indexOf(",") + 1);
}
window.reportData = new Proxy(files, { get: (plain, name) => plain[name] ?? { then: (yes, no) => unpack(name).then(yes, no) } });
window.reportDataReady = true;
</script>
<#list jsUrls as url><script src="${url}"></script></#list>
<script>
allure.api.addTab("requirements", {
  title: "Requirements",
  icon: "fa fa-list",
  route: "requirements(/)(:testGroup)(/)(:testResult)(/)(:testResultTab)(/)",
  onEnter: (testGroup, testResult, testResultTab) => new allure.components.TreeLayout({
    testGroup, testResult, testResultTab,
    tabName: "Requirements", baseUrl: "requirements", url: "data/requirements.json"
  })
});
</script>
</body>
</html>
