"""The stress along a lap, one file a model. The same model serves several kinds of lap."""
