"""Calls a function for a page: decodes its arguments, runs it and encodes its result.

Every transport loads these files, some as text under another package name, and some where there
are no threads. So imports between them are relative, and only `threads` uses threads. They import
no library whose values they encode: such a value can only come from a library that is loaded.
"""
