<#if page.contents?has_content>
<nav class="wd-contents" aria-label="${site.words["On this page"]}"><details open><summary>${site.words["On this page"]}</summary>
${page.contents}
</details></nav>
<#-- Open for a wide screen and for a reader without scripts; closed before the first paint else. -->
<script>document.querySelector(".wd-contents details").open = matchMedia("(min-width: 75em)").matches;</script>
</#if>
