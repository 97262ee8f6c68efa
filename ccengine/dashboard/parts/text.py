from ccengine.text import *  # TEMP
