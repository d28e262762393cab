from rectoverso.regression import plugin


def pytest_configure(config):
    """Let a checkout collect its suites even where the package's entry point is not installed."""
    if not config.pluginmanager.is_registered(plugin):
        config.pluginmanager.register(plugin, "rectoverso")
