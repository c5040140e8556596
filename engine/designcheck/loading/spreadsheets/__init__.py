"""From a CSV, TSV or XLSX inventory to the same nodes that YAML would give, so that one reader serves both.

Start with `read_inventory_table` in `inventory.py`. `rows.py` gives it the cells, `columns.py` says what each heading
means, `totals.py` leaves out rows of totals, and `components.py` puts the rows of each component together.
"""
