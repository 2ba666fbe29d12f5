"""What any key of a project file is made from: YAML with line numbers, field types, and the messages for a fault."""
