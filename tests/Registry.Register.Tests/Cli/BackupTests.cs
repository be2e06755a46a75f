using Dapper;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

public sealed class BackupTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_register_comes_back_on_a_new_server_with_its_history_and_its_defences()
    {
        await desk.RegisterTwoLotsAsync();
        await desk.AskAsync("split 1/PS1 --plan PS2 --height 12");
        await desk.AskAsync("transfer 2/PS2 --from Ada --to \"Zoë O'Hara\" --share 1/3");
        var before = await EverythingAsync();
        await desk.AskAsync("db backup ~/monday.backup");

        desk.Elsewhere = "--data ~/restored";
        await desk.AskAsync("db restore ~/monday.backup");

        Assert.Equal(before, await EverythingAsync());
        await desk.AskAsync("query \"select * from internal.source_file\"", status: 2);
        await desk.AskAsync($"register {desk.Plan("PS3", (39, 0, 60, 30))}", status: 1);
        Assert.Equal(["4"], (await desk.AskAsync("mortgage 2/PS1 --to Bank")).Lines("dealings", "number"));
        await desk.AskAsync("audit");
    }

    [Fact]
    public async Task Nothing_is_replaced_and_a_damaged_backup_restores_nothing()
    {
        await desk.RegisterTwoLotsAsync();
        await desk.AskAsync("db backup ~/whole.backup");
        var whole = await File.ReadAllBytesAsync(desk.Files["whole.backup"]);
        await File.WriteAllBytesAsync(desk.Files["cut.backup"], whole[..^200]);

        (await desk.AskAsync("db backup ~/whole.backup", status: 2)).ExpectError("the file exists");
        (await desk.AskAsync("db restore ~/whole.backup", status: 2)).ExpectError("already holds a register");

        using var empty = TestDatabase.Empty();
        desk.Elsewhere = $"--db \"{empty.ConnectionString}\"";
        (await desk.AskAsync("db restore ~/cut.backup", status: 2)).ExpectError("cut.backup: this is not a whole backup");
        (await desk.AskAsync("db restore ~/PS1.json", status: 2)).ExpectError("PS1.json: this is not a whole backup");
        (await desk.AskAsync("db backup ~/empty.backup", status: 2)).ExpectError("holds no register");
        Assert.Empty(Directory.GetFiles(desk.Files.Path, "empty.*"));
    }

    [Fact]
    public async Task A_program_older_than_the_schema_refuses_it()
    {
        using var connection = desk.Database.Connect();
        await connection.ExecuteAsync("INSERT INTO public.schema_version (version) VALUES (9999)");

        (await desk.AskAsync("init --crs EPSG:7855", status: 3)).ExpectError("upgrade the program");

        Assert.Equal(0, await connection.ExecuteScalarAsync<int>("SELECT count(*) FROM ladm.dealing"));
    }

    private async Task<List<string>> EverythingAsync() =>
    [
        .. await desk.RowsAsync("select * from report.dealing order by number"),
        .. await desk.OwnershipAsync(),
        (await desk.AskAsync("show 2/PS2")).Output,
        (await desk.AskAsync("history 1/PS1")).Output,
    ];
}
