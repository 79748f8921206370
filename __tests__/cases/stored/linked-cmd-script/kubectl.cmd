@rem Written by setup-kubectl-skew.
@setlocal EnableDelayedExpansion
@if defined NODE_OPTIONS set "KUBECTL_SKEW_NODE_OPTIONS=!NODE_OPTIONS!"
@if defined NODE_DEBUG set "KUBECTL_SKEW_NODE_DEBUG=!NODE_DEBUG!"
@if defined NODE_EXTRA_CA_CERTS set "KUBECTL_SKEW_NODE_EXTRA_CA_CERTS=!NODE_EXTRA_CA_CERTS!"
@if defined NODE_USE_ENV_PROXY set "KUBECTL_SKEW_NODE_USE_ENV_PROXY=!NODE_USE_ENV_PROXY!"
@if defined NODE_USE_SYSTEM_CA set "KUBECTL_SKEW_NODE_USE_SYSTEM_CA=!NODE_USE_SYSTEM_CA!"
@if defined OPENSSL_CONF set "KUBECTL_SKEW_OPENSSL_CONF=!OPENSSL_CONF!"
@setlocal DisableDelayedExpansion
@set "NODE_OPTIONS="
@set "NODE_DEBUG="
@set "NODE_EXTRA_CA_CERTS="
@set "NODE_USE_ENV_PROXY="
@set "NODE_USE_SYSTEM_CA="
@set "OPENSSL_CONF="
@set "KUBECTL_SKEW_NODE=PATH_OF_NODE"
@if not exist "%KUBECTL_SKEW_NODE%" for %%n in (node.exe) do @if not "%%~$PATH:n"=="" set "KUBECTL_SKEW_NODE=%%~$PATH:n"
@"%KUBECTL_SKEW_NODE%" -- "%~dp0.kubectl-skew\start.cjs" %*
