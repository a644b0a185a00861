using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Python;

/// <summary>
/// The C functions that asymqecc/_native.py calls. No exception leaves them. Texts are UTF-8 JSON, and each that is returned
/// must go back to asymqecc_free_text. An object is known by a handle, until that goes to asymqecc_free.
/// </summary>
internal static unsafe class Exports
{
    /// <summary>Begins a request on another thread, and returns the handle of its job.</summary>
    [UnmanagedCallersOnly(EntryPoint = "asymqecc_start")]
    public static nint Start(byte* request) => Handles.Add(new Job(Marshal.PtrToStringUTF8((nint)request)!));

    /// <summary>Returns the job's reply, or null if it takes longer. Then it gives how much is done.</summary>
    [UnmanagedCallersOnly(EntryPoint = "asymqecc_wait")]
    public static nint Wait(nint handle, int milliseconds, long* done)
    {
        Job job = Handles.Get<Job>(handle);
        string? reply = job.Wait(milliseconds);
        *done = job.Done;
        return Marshal.StringToCoTaskMemUTF8(reply);
    }

    [UnmanagedCallersOnly(EntryPoint = "asymqecc_cancel")]
    public static void Cancel(nint handle) => Handles.Get<Job>(handle).Cancel();

    /// <summary>Decodes the next shots of a batch, for a moment. Returns null, or a reply with an error.</summary>
    [UnmanagedCallersOnly(EntryPoint = "asymqecc_decode")]
    public static nint Decode(nint handle, Batch* batch)
    {
        try
        {
            batch->Continue(Handles.Get<HeldDecoder>(handle));
            return 0;
        }
        catch (Exception error)
        {
            return Marshal.StringToCoTaskMemUTF8(Job.ReplyTo(error));
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "asymqecc_free")]
    public static void Free(nint handle) => Handles.Free(handle);

    [UnmanagedCallersOnly(EntryPoint = "asymqecc_free_text")]
    public static void FreeText(nint text) => Marshal.FreeCoTaskMem(text);

    /// <summary>Runs the command, with a list of its arguments, and returns its exit code.</summary>
    [UnmanagedCallersOnly(EntryPoint = "asymqecc_main")]
    public static int RunCommand(byte* arguments)
    {
        try
        {
            return ConsoleHost.Run([
                .. JsonNode.Parse(Marshal.PtrToStringUTF8((nint)arguments)!)!.AsArray().Select(word => (string)word!),
            ]);
        }
        catch (Exception error)
        {
            Console.Error.WriteLine($"asymqecc: {Tool.CauseOf(error)}");
            return 1;
        }
    }
}
