using FastTiling.Cli;

using Stream output = Console.OpenStandardOutput();
return Application.Run(args, new Terminal(output, Console.Error));
