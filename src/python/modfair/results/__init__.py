"""What the functions return. The attributes are the fields of the tool's JSON, in snake case."""
