"""The pipeline: a whole project file, to its calcs in order, to the Record. It calls down into the calc types."""
