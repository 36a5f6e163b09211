using System.Runtime.InteropServices;
using FastTiling.Cli;

var terminal = Terminal.OfProcess();
using var ctrlC =
    PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = terminal.Interruption.Interrupt());
return Application.Run(args, terminal);
