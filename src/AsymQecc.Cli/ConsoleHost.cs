using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AsymQecc.Cli;

/// <summary>Runs the command on the streams and signals of this process, for the .NET tool and for the Python package.</summary>
internal static class ConsoleHost
{
    public static int Run(string[] args)
    {
        using var interrupt = new CancellationTokenSource();
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, End);
        using var onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, End);
        bool isInteractive = !Console.IsOutputRedirected && !Console.IsErrorRedirected;
        return Tool.Run(
            args,
            new Terminal(Console.OpenStandardInput(), OpenOutput(), Console.Error, isInteractive, interrupt.Token)
            {
                InputPath = "/dev/stdin",
                OutputPath = "/dev/stdout",
            }
        );

        // The first signal lets the command give what it has. A second one ends the process.
        void Stop(PosixSignalContext signal)
        {
            if (interrupt.IsCancellationRequested)
            {
                End(signal);
                return;
            }

            signal.Cancel = true;
            interrupt.Cancel();
        }
    }

    private static void End(PosixSignalContext signal) => Drafts.Abandon();

    // The console's own stream hides that the reader of a pipe has gone, so an endless input would never end.
    // It stays in use for files, since only it moves the position that the shell shares with other commands.
    private static Stream OpenOutput()
    {
        if (
            !OperatingSystem.IsWindows()
            && Console.IsOutputRedirected
            && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
                is { CanSeek: false } pipe
        )
        {
            return pipe;
        }

        return Console.OpenStandardOutput();
    }
}
