# For a program that uses tests/support. Include etc/flags.mk first.
NVD_SUPPORT_LIBS = \
    $(NVD_LIBS) \
    -L$(NVD_TEST_BIN) \
    -Wl,-rpath,$(abspath $(NVD_TEST_BIN)) \
    -lnvdTestSupport \
    -lnvdSchemes
