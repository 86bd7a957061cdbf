"""Works out how a worksheet is laid out. Every guess is made here, and the result is a `Reading`.

1. `reshaping` sets out as plain tables what is written in another shape.
2. `documents` sorts a workbook's sheets into documents. For each FMEA, `hidden` and `hidden_columns` decide what the
   detector may see, and call `worksheet`, which runs the rest.
3. `legends`, `risks`, `history` and `keys` find what stands around the tables.
4. `tables` finds the tables: `anchors` proposes a row, `header_rows` grows it into a header, `side_tables` parts what
   stands beside it, and `columns` gives each column its field. Small tables borrow rows from `alike_tables`.
5. `parts` tries each table out, with `lines` to tell its rows from its other lines.
6. `sheets` chooses the tables that give rows, and joins the others to them.
7. `discipline`, `directions` and `scales` decide how the ratings are read, and `monitoring` which are FMEA-MSR's.

Where that fails, `refusal` and `level_names` word the error, and `proposals` gives the best try for `fmea read`.
`senses` and `cell_texts` have the small tests that all share.
"""
