"""The `glfw` package's window, context, event, input and time calls, on the runner's windows."""
