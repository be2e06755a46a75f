using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Registry.Web.Tests.Api;

public sealed class SignInTests(Office office) : IClassFixture<Office>
{
    private const string Password = "a long enough password";

    [Fact]
    public async Task A_new_account_has_no_password_and_its_link_works_once()
    {
        var name = (await office.AsAsync(Role.Viewer)).Name;
        var (first, second, secret) = (office.Stranger(), office.Stranger(), await LinkAsync(name));

        await first.SignInAsync("/session", new { name, password = "" }, 401);
        await first.SignInAsync("/session/link", new { secret });
        await second.SignInAsync("/session/link", new { secret }, 401);

        Assert.Equal(name, await first.OpenPageAsync());
        Assert.Null(await second.OpenPageAsync());
    }

    [Fact]
    public async Task A_link_is_not_a_token_and_it_expires()
    {
        var name = (await office.AsAsync(Role.Viewer)).Name;
        var (caller, secret) = (office.Stranger(), await LinkAsync(name));

        caller.Token = secret;
        await caller.GetAsync("register", 401);
        await office.SqlAsync<int>($"update office.credential set expires_at = now() where account = '{name}' and kind = 'link'");
        await office.Stranger().SignInAsync("/session/link", new { secret }, 401);
    }

    [Fact]
    public async Task Changing_a_password_needs_the_old_one_and_ends_other_sessions()
    {
        var (here, there) = (await SignedInAsync(), office.Stranger());
        await there.SignInAsync("/session", new { name = here.Name.ToUpperInvariant(), password = Password });

        await here.ExpectAsync("PUT", "/session/password", new { password = "another long password" }, 400);
        await here.ExpectAsync("PUT", "/session/password", new { password = "short", current = Password }, 400);
        await there.GetAsync("register");
        await here.ExpectAsync("PUT", "/session/password", new { password = "another long password", current = Password }, 200);

        await here.GetAsync("register");
        await there.GetAsync("register", 401);
    }

    [Fact]
    public async Task A_change_by_cookie_needs_the_anti_forgery_token()
    {
        var (caller, stranger) = (await SignedInAsync(), office.Stranger());

        await caller.PostAsync("tokens", new { });
        caller.Headers.Clear();

        Assert.Contains("anti-forgery", (await caller.PostAsync("tokens", new { }, 400)).Text("detail"), StringComparison.Ordinal);
        await stranger.PostAsync("/session", new { name = caller.Name, password = Password }, 400);
    }

    [Fact]
    public async Task A_session_is_good_at_every_process_until_it_is_signed_out()
    {
        var caller = await SignedInAsync();
        caller.Server = await office.StartAsync();

        await caller.PostAsync("tokens", new { });
        await caller.ExpectAsync("DELETE", "/session", null, 200);

        await caller.GetAsync("register", 401);
        Assert.Equal(0, await office.SqlAsync<int>(
            $"select count(*) from office.credential where account = '{caller.Name}' and kind <> 'token'"));
    }

    [Fact]
    public async Task Guessing_is_stopped_even_when_it_finds_the_password()
    {
        var (name, guesser) = ((await SignedInAsync()).Name, office.Stranger());
        for (var guess = 0; guess < Passwords.MaxForAccount; guess++)
        {
            await guesser.SignInAsync("/session", new { name, password = $"guess {guess}" }, 401);
        }

        await guesser.SignInAsync("/session", new { name, password = Password }, 429);
        await office.SqlAsync<int>("update office.password_attempt set first_at = now() - interval '16 minutes'");
        await guesser.SignInAsync("/session", new { name, password = Password });

        await office.SqlAsync<int>($"update office.password_attempt set count = {Passwords.MaxForAddress} where subject like 'address%'");
        await guesser.SignInAsync("/session", new { name = "anybody", password = Password }, 429);
        await office.SqlAsync<int>("delete from office.password_attempt");
    }

    [Fact]
    public async Task A_token_is_stored_hashed_and_only_its_holder_or_an_administrator_revokes_it()
    {
        var (holder, other) = (await office.AsAsync(Role.Viewer), await office.AsAsync(Role.Registrar));
        var admin = await office.AsAsync(Role.Admin);
        var id = Assert.Single((await holder.GetAsync("tokens")).Each("items", "id"));

        Assert.Equal(id, await office.SqlAsync<string>($"select id::text from office.credential where hash = sha256('{holder.Token}')"));
        await other.ExpectAsync("DELETE", $"tokens/{id}", null, 404);
        await admin.ExpectAsync("DELETE", $"tokens/{id}", null, 204);
        await holder.GetAsync("tokens", 401);
    }

    [Fact]
    public async Task A_changed_role_and_a_disabled_account_hold_at_once()
    {
        var (user, admin) = (await SignedInAsync(), await office.AsAsync(Role.Admin));

        await user.GetAsync("lodgements", 403);
        await admin.ExpectAsync("PATCH", $"users/{user.Name}", new { role = "surveyor" }, 200);
        await user.GetAsync("lodgements");
        await admin.ExpectAsync("PATCH", $"users/{user.Name}", new { isEnabled = false }, 200);

        await user.GetAsync("register", 401);
        await user.SignInAsync("/session", new { name = user.Name, password = Password }, 401);
        await admin.ExpectAsync("PATCH", $"users/{admin.Name}", new { isEnabled = false }, 409);
        await admin.PostAsync("users", new { name = "oidc:someone", role = "viewer" }, 400);
    }

    [Fact]
    public async Task Of_processes_that_make_a_key_at_once_all_use_the_first()
    {
        BackOffice[] servers = [office.Server, await office.StartAsync()];
        var rings = servers.Select(it => it.Parts.GetRequiredService<IOptions<KeyManagementOptions>>().Value.XmlRepository!).ToList();
        var before = rings.Max(ring => ring.GetAllElements().Count);

        rings[0].StoreElement(new("first"), "");
        rings[1].StoreElement(new("second"), "");

        Assert.All(rings, ring => Assert.Equal("first", Assert.Single(ring.GetAllElements().Skip(before)).Name));
        await office.SqlAsync<int>("delete from office.protection_key where xml = '<first />'");
    }

    private async Task<string> LinkAsync(string name) => (await office.Server.Accounts.IssueLinkAsync(name)).Split('#')[1];

    private async Task<Caller> SignedInAsync()
    {
        var caller = await office.AsAsync(Role.Viewer);
        caller.Token = null;
        await caller.SignInAsync("/session/link", new { secret = await LinkAsync(caller.Name) });
        await caller.ExpectAsync("PUT", "/session/password", new { password = Password }, 200);
        return caller;
    }
}
