// Every stack buffer is written before it is read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
