"""Placement delivery arrays: read and check anyone's, and write any schedule as one."""

from ccengine.schemes.arrays.array import ArraySchedule, DeliveryArray, array_of
from ccengine.schemes.arrays.faults import Fault, InvalidArray
from ccengine.schemes.arrays.reading import read_array
from ccengine.schemes.arrays.text import MAX_CELLS, decoded
from ccengine.schemes.arrays.writing import write_array

__all__ = [
    "MAX_CELLS",
    "ArraySchedule",
    "DeliveryArray",
    "Fault",
    "InvalidArray",
    "array_of",
    "decoded",
    "read_array",
    "write_array",
]
