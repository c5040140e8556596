"""The numbers behind a report's plots: the graph that ran, run again with a column swept. No formula lives here."""
