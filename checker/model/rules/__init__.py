"""The parts of a rule file, as typed objects. The JSON Schema of rule files is generated from them."""
