<#-- Replace this template to add to the head of every page. -->
