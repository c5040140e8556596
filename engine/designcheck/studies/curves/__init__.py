"""The numbers behind a report's plots: the graph that ran, run again with a column swept. No formula lives here.

Start with `sweep.py`. Each of the other files serves one family of plots.
"""
