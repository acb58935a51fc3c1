using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// Keeps a second command out of a folder. The operating system holds the lock, so it ends with the process, and a file that
/// a killed command leaves behind locks nothing. The file lies beside the record, where folders that share Source meet.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string LockFile = Record.Home + ".lock", MadGraphsLock = "RunWeb";

    private readonly ProcessFolder _folder;
    private readonly FileStream _file;

    public FolderLock(ProcessFolder folder)
    {
        _folder = folder;
        RequireNoRun();
        try
        {
            _file = new(folder[LockFile], FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException exception)
        {
            throw new ToolException($"Cannot lock the folder. Is another colorgen working in it? {exception.Message}");
        }
    }

    /// <summary>
    /// MadGraph's own lock counts whatever process it names, since that may be on another machine of a cluster.
    /// </summary>
    public void RequireNoRun()
    {
        if (File.Exists(_folder[MadGraphsLock]))
            throw new ToolException($"MadGraph is running in this folder. Wait, or delete {MadGraphsLock} if it has stopped.");
    }

    public void Dispose() => _file.Dispose();
}
