<#-- The index.html of a manual whose home page has another name. -->
<!DOCTYPE html>
<html lang="${site.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${site.home}">
<title>${site.title}</title>
</head>
<body><main><a href="${site.home}">${site.title}</a></main></body>
</html>
