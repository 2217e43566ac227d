"""What the page can ask with `askRules(NAME, request)`: `run(context, request)` of the module NAME, which returns JSON.

To add a request, add its module here and its types to site_src/shell/rules/messages.js. The build ships whatever these
modules import. There is no disk in a browser, so what they read of shirei's own files is listed in `carried.py`.
An InputError is shown as the reason for a refusal, and so is a draft that does not compile.
"""
