"""What GLUT has and glbegin does not. Each is false in an `if`, and names itself when called."""

from glbegin._toolkit import missing

_OVERLAYS = "needs an overlay plane, which glbegin does not have"
_VIDEO = "needs video resizing, which glbegin does not have"

glutEstablishOverlay = missing("glutEstablishOverlay", _OVERLAYS)
glutRemoveOverlay = missing("glutRemoveOverlay", _OVERLAYS)
glutUseLayer = missing("glutUseLayer", _OVERLAYS)
glutShowOverlay = missing("glutShowOverlay", _OVERLAYS)
glutHideOverlay = missing("glutHideOverlay", _OVERLAYS)
glutPostOverlayRedisplay = missing("glutPostOverlayRedisplay", _OVERLAYS)
glutPostWindowOverlayRedisplay = missing("glutPostWindowOverlayRedisplay", _OVERLAYS)
glutOverlayDisplayFunc = missing("glutOverlayDisplayFunc", _OVERLAYS)
glutSetupVideoResizing = missing("glutSetupVideoResizing", _VIDEO)
glutStopVideoResizing = missing("glutStopVideoResizing", _VIDEO)
glutVideoResize = missing("glutVideoResize", _VIDEO)
glutVideoResizeGet = missing("glutVideoResizeGet", _VIDEO)
glutVideoPan = missing("glutVideoPan", _VIDEO)
glutForceJoystickFunc = missing("glutForceJoystickFunc", "needs a joystick, which glbegin cannot read")
glutGetModeValues = missing("glutGetModeValues", "is not in glbegin's GLUT")
glutGetProcAddress = missing("glutGetProcAddress", "is not in glbegin's GLUT")
