from ccengine.dashboard.shell.frame import open_page
from ccengine.dashboard.views.classroom.view import show

show(open_page())
