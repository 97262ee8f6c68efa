from ccengine.dashboard.shell.frame import open_page

open_page()
