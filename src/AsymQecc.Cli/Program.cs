using AsymQecc.Cli;

WarmUp.StartFor(args);
return ConsoleHost.Run(args);
