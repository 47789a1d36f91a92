@param PageContext context
@param String path
<span data-address="${path}" data-shell>${Shell.word(context.address() + (path.equals("./") ? "" : path))}</span>