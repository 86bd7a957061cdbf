"""Where a file gives the fields of its title block, besides the cells above its table, and how it words them."""
