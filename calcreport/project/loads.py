"""The models of a joint's loads, under the name that users' programs import them by."""

from calcreport.loads.load import At, Basis, Load, LoadT, SpatialLoad
from calcreport.loads.loaded_calc import Loaded, columns_of

__all__ = ["At", "Basis", "Load", "LoadT", "Loaded", "SpatialLoad", "columns_of"]
