using FastTiling.Cli;

return Application.Run(args, Terminal.OfProcess());
