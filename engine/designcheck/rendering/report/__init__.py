"""The calculation report: one view of the results, written as HTML, PDF, Markdown or a workbook."""
