"""Knick for Python: when a column, a beam or a frame buckles, and how large it must be.

`solve` computes in this process, and `Client` asks a running service. Both take the requests of Knick's REST API.
Importing this package loads neither the solvers nor requests, and changes no global setting.
"""

from knick.answer import Answer, KnickWarning
from knick.local import solve
from knick.refusal import Refused
from knick.remote import Client

__all__ = ["Answer", "Client", "KnickWarning", "Refused", "solve"]
__version__ = "0.2.0"
